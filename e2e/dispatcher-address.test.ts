/** Speech goes to the address that a link comes from, which must be the one at which the dialer listens. */
import { join } from "node:path";
import { readScenario } from "vgcs-testbed";
import { folderWith } from "./support/command";
import { verdict } from "./support/scenarios";

test("a fixed dispatcher at another address of this machine is heard, and hears", async () => {
  const folder = folderWith({ "address.yaml": "elements: { controller: { address: 127.0.0.10:17410 } }" });
  const scenario = readScenario(join(__dirname, "scenarios/dispatcher.yaml"), {
    override: join(folder, "address.yaml"),
  });
  expect(await verdict(scenario, { on: "processes" })).toBe("passed");
});
