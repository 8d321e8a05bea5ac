import Ajv from "ajv";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { findFiles, readAnyFile } from "./files";
import { jsonSchemas } from "./schemas";
import { ROOT } from "./testing/files";

const schemas = jsonSchemas();
const ajv = new Ajv({ allErrors: true });
for (const [name, schema] of Object.entries(schemas)) ajv.addSchema(schema, name);

test.each(Object.keys(schemas))("schemas/%s is current (UPDATE_SCHEMAS=1 rewrites it)", (name) => {
  const path = join(ROOT, "schemas", name);
  if (process.env.UPDATE_SCHEMAS) writeFileSync(path, `${JSON.stringify(schemas[name], undefined, 2)}\n`);
  expect(JSON.parse(readFileSync(path, "utf8"))).toEqual(schemas[name]);
});

test("an editor finds no fault in any file that is shipped", () => {
  const files = findFiles(["starter", "e2e/scenarios", "e2e/topologies", "e2e/load"].map((path) => join(ROOT, path)));
  const faults = files.flatMap((file) => {
    const [kind] = readAnyFile(file).kind.split(" ");
    const valid = ajv.validate(`${kind}.schema.json`, parse(readFileSync(file, "utf8"), { merge: true }));
    return valid ? [] : [`${file}: ${ajv.errorsText(ajv.errors.slice(0, 3))}`];
  });
  expect(faults).toEqual([]);
});

test.each([
  ["topology", { mscs: { a: { bss: { b: { cels: ["c"] } } } } }],
  ["topology", { mscs: {}, network: { timers: { t1: 5 } } }],
  ["scenario", { topology: "t.yaml", steps: [{ pres: "a" }] }],
  ["scenario", { topology: "t.yaml", steps: [{ together: [{ call: { by: "a" } }] }] }],
  ["scenario", { topology: "t.yaml", override: { network: { radio: "lte" } }, steps: [{ wait: "1s" }] }],
  ["load", { topology: "t.yaml" }],
])("an editor marks a bad %s: %j", (kind, value) => {
  expect(ajv.validate(`${kind}.schema.json`, value)).toBe(false);
});
