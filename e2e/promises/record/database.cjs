/** A service centre's database with undelivered messages, written by a checkout's own processes. */
const { copyFileSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const texts = require("../inputs/texts.json");

const TWO_CENTURIES = 200 * 365 * 24 * 3_600_000;

exports.recordDatabase = async (checkout, folder, target) => {
  const { readScenario, runScenario } = require(join(checkout, "dist/index.js"));
  const database = join(folder, "smsc.sqlite");
  const send = (to, text) => [{ sms: { by: "desk", to, text } }, { expect: { desk: { report: "accepted" } } }];
  const file = join(folder, "store.json");
  writeFileSync(
    file,
    JSON.stringify({
      topology: join(__dirname, "../inputs/service-centre.yaml"),
      override: { network: { sms: { database } } },
      // Without its gateway the service centre can deliver nothing to a mobile or a call.
      steps: [
        { kill: "sms-gmsc" },
        ...Object.entries(texts).flatMap(([to, all]) => all.flatMap((text) => send(to, text))),
      ],
    }),
  );
  const scenario = readScenario(file);
  // A file cannot ask for so long a validity, and the messages must not expire.
  scenario.topology.serviceCentre.validity = TWO_CENTURIES;
  const { status, failures } = await runScenario(scenario, { on: "processes" });
  if (status !== "passed") throw new Error(`The messages were not stored: ${JSON.stringify(failures)}`);
  // The service centre ends without merging its write-ahead log, so a user's database is both files.
  for (const suffix of ["", "-wal"]) copyFileSync(database + suffix, target + suffix);
};
