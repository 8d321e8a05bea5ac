import { nextTransaction, transactionIdOf } from "./transactions";

it("has an identifier for 1 to 7 and 9 to 15 only", () => {
  const ids = [0, 1, 7, 8, 9, 15, 16].map(transactionIdOf);
  expect(ids).toEqual([undefined, 0, 6, undefined, 0, 6, undefined]);
});

it("takes the numbers in rotation, and passes over those in use", () => {
  expect(nextTransaction(false, undefined, new Set())).toBe(1);
  expect(nextTransaction(false, 3, new Set([4]))).toBe(5);
  expect(nextTransaction(true, 15, new Set([1, 9]))).toBe(10);
  expect(nextTransaction(false, 2, new Set([1, 2, 3, 4, 5, 6, 7]))).toBeUndefined();
});
