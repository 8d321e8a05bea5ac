import { reservePorts } from "@vgcs/lab";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { join } from "node:path";
import { folderWith, ROOT } from "../support/command";
import { startVgcs, succeeds, trial, type Variables } from "./support";

const GCR = JSON.stringify(join(ROOT, "examples/gcr/gcr.js"));

const run = (elements: object, on = "processes", variables: Variables = {}) =>
  startVgcs(folderWith(trial(elements)), ["run", "trial.json", "--on", on], variables);

async function expectRefusal(command: ReturnType<typeof run>, ...words: string[]): Promise<void> {
  const { code, output } = await command.ended;
  for (const each of words) expect(output).toContain(each);
  expect(code).toBe(3);
}

describe("a run ends with exit code 3, the element, the address and the fix", () => {
  /** Holds a port, and answers nothing. */
  const silent = createSocket("udp4");
  let address = "";
  beforeAll(async () => {
    await once(silent.bind(0, "127.0.0.1"), "listening");
    address = `127.0.0.1:${silent.address().port}`;
  });
  afterAll(() => silent.close());

  it("without a container engine", () => {
    const DOCKER_HOST = `unix://${folderWith()}/absent.sock`;
    return expectRefusal(run({}, "containers", { DOCKER_HOST }), `engine answers at ${DOCKER_HOST}`, "Start Docker");
  });

  it("for a port in use", () =>
    expectRefusal(run({ hlr: { address } }), `hlr cannot listen on ${address}: the port is in use. Stop what`));

  it("for a peer that never answers", () =>
    expectRefusal(
      run({ "m-gcr": { address, external: true } }, "processes", { VGCS_START_TIMEOUT: "4" }),
      `m cannot reach m-gcr at ${address} (SCTP in UDP: no answer). Check that m-gcr is running there`,
    ));

  it("for a lab that is not up", async () => {
    const names = ["m", "m-gcr", "m-vlr", "hlr", "smsc", "sms-gmsc", "mobiles"];
    const { ports, release } = await reservePorts(names.length);
    const elements = Object.fromEntries(names.map((name, index) => [name, { address: `127.0.0.1:${ports[index]}` }]));
    await expectRefusal(
      run(elements, "attach", { VGCS_START_TIMEOUT: "0.2" }),
      `cannot reach m at 127.0.0.1:${ports[0]} (ECONNREFUSED)`,
      "Start the lab first",
    ).finally(release);
  });

  it("for a foreign element of another network, with both sides' values", () => {
    const script = `
      const config = require(process.env.VGCS_CONFIG);
      config.provisioning.network.mcc = "262";
      fs.writeFileSync(process.env.VGCS_CONFIG, JSON.stringify(config));
      require(${GCR});`;
    return expectRefusal(
      run({ "m-gcr": { command: [process.execPath, "-e", script] } }),
      "The link from m to m-gcr was refused: network is 001-01, not 262-01",
    );
  });
});

test("an element that is merely slow to come up is waited for", async () => {
  const command = [process.execPath, "-e", `setTimeout(() => require(${GCR}), 3000)`];
  expect(await succeeds(run({ "m-gcr": { command } }))).toContain("1 passed");
});
