/**
 * Writes docs/conformance.md from the requirements, their handlers under packages/ and the scenarios under
 * e2e/scenarios. With --check it only compares. With --root FOLDER it reads and writes these in another tree.
 */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import { format, resolveConfig } from "prettier";
import { buildProduct } from "./build/bundles.mjs";
import { root as repository, sourcesIn } from "./build/stamps.mjs";
import { findHandlers } from "./conformance/handlers.mjs";
import { conformancePage } from "./conformance/page.mjs";

const { values: options } = parseArgs({ options: { check: { type: "boolean" }, root: { type: "string" } } });
const root = resolve(options.root ?? repository);

function fail(...problems) {
  console.error(problems.join("\n"));
  process.exit(1);
}

if (!(await buildProduct())) process.exit(1);
const { findScenarios, readScenario, REQUIREMENTS } = createRequire(import.meta.url)("../dist/index.js");

const sources = sourcesIn("packages", root)
  .filter((path) => path.endsWith(".ts") && !path.includes("/generated/"))
  .sort()
  .map((path) => ({ path, text: readFileSync(join(root, path), "utf8") }));
const ids = REQUIREMENTS.map(({ id }) => id);
const { handlers, problems } = findHandlers(sources, ids);
if (problems.length > 0) fail(...problems);

const scenarios = findScenarios([join(root, "e2e/scenarios")]).map((file) => {
  const { name, covers, only } = readScenario(file);
  return { name, covers, only, path: relative(root, file) };
});

const path = join(root, "docs/conformance.md");
const page = conformancePage(REQUIREMENTS, handlers, scenarios);
const wanted = await format(page, { ...(await resolveConfig(path)), filepath: path });
if (!options.check) writeFileSync(path, wanted);
else if (!existsSync(path) || readFileSync(path, "utf8") !== wanted) {
  fail("docs/conformance.md differs from the scenarios or the handlers' comments. Run: npm run generate");
}
