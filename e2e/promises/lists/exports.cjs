/** What the library of a built checkout exports, one fact a line. */
const { join } = require("node:path");
const ts = require("typescript");

/** The types whose members a program calls or fills in. Those of results and traces are held by the stored files. */
const WITH_MEMBERS = [
  ...["Network", "NetworkOptions", "ScenarioOptions", "SuiteOptions"],
  ...["Testbed", "Observer", "Element", "Host"],
];

function values(checkout) {
  const library = require(join(checkout, "dist/index.js"));
  return Object.entries(library).map(([name, value]) => `index.js: ${name} (${typeof value})`);
}

function declarations(checkout) {
  const file = join(checkout, "dist/index.d.ts");
  const program = ts.createProgram([file], { lib: ["lib.es5.d.ts"], types: [] });
  const source = program.getSourceFile(file);
  if (!source) throw new Error("dist/index.d.ts is missing. Run: node scripts/build.mjs --types");
  const checker = program.getTypeChecker();
  return checker.getExportsOfModule(checker.getSymbolAtLocation(source)).flatMap((symbol) => {
    const members = WITH_MEMBERS.includes(symbol.name) ? checker.getDeclaredTypeOfSymbol(symbol).getProperties() : [];
    const isPublic = ({ valueDeclaration }) =>
      !valueDeclaration || !(ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.Private);
    const names = [symbol.name, ...members.filter(isPublic).map(({ name }) => `${symbol.name}.${name}`)];
    return names.map((name) => `index.d.ts: ${name}`);
  });
}

exports.listExports = (checkout) => [...values(checkout), ...declarations(checkout)];
