import { IllegalTransition, StateMachine } from "./state-machine";

const door = new StateMachine("door", { open: ["shut"], shut: ["open", "locked"], locked: [] });

test("a declared transition is passed to the host", () => {
  const host = { transition: jest.fn() };
  expect(door.step(host, "shut", "locked")).toBe("locked");
  expect(host.transition.mock.calls).toEqual([["door", "shut", "locked"]]);
});

test.each([
  ["open", "locked"],
  ["open", "open"],
  ["locked", "shut"],
])("%s -> %s is refused by name", (from, to) => {
  const host = { transition: jest.fn() };
  const step = () => door.step(host, from, to);
  expect(step).toThrow(IllegalTransition);
  expect(step).toThrow(`door: ${from} -> ${to} is not a legal transition`);
  expect(host.transition).not.toHaveBeenCalled();
});

test("a machine lists what it declares", () => {
  expect(door.transitions).toEqual(["door: open -> shut", "door: shut -> open", "door: shut -> locked"]);
});
