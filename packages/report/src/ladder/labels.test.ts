import { stampText } from "./labels";

it("fits a time in the margin, however long the lab has been up", () => {
  expect([73.64, 123_456.7, 86_400_000, 2e9].map(stampText)).toEqual(["73.6", "123457", "86400s", "555h"]);
});
