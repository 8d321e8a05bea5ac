/** dist/index.d.ts as a user's `strict` project sees it. */
import { join } from "node:path";
import ts from "typescript";
import { folderWith, readText, ROOT } from "./support/command";
import { codeBlocks } from "./support/markdown";

const LIBRARY = join(ROOT, "dist/index.d.ts");
const IMPORTS = 'import type { Network, TopologyInput } from "vgcs-testbed"; declare const network: Network;\n';
const YARD = 'mscs: { yard: { bss: { hump: { cells: ["east", { name: "west", lac: 2 }] } } } }';
const topology = (keys: string) => `${IMPORTS}export const topology: TopologyInput = { ${keys} };`;

const SOURCES = {
  manual: codeBlocks(readText(ROOT, "docs/library.md")).find(({ text }) => text.includes("TopologyInput")).text,
  views: `${IMPORTS}
    const view = await network.view("ada");
    export const isTalking: boolean = (await network.view("ada")).state === "talking";
    export const status: "ongoing" | "none" | undefined = view.status;
    export const cell: string = view.kind === "subscriber" ? view.cell : "";`,
  misspeltField: `${IMPORTS}(await network.view("ada")).staet;`,
  topology: topology(`${YARD}, subscribers: { ada: { cell: "east", groups: { 500: ["emergency"] } } }`),
  misspeltSection: topology(`${YARD}, subscriber: {}`),
  misspeltKey: topology('mscs: { yard: { bss: { hump: { cells: "east", cels: [] } } } }'),
  missingKey: topology(`${YARD}, groupCalls: { shunting: { groupId: 500, cells: "all" } }`),
  wrongWord: topology(`${YARD}, network: { radio: "lte" }`),
};

const folder = folderWith(Object.fromEntries(Object.entries(SOURCES).map(([name, text]) => [`${name}.mts`, text])));
const program = ts.createProgram(
  Object.keys(SOURCES).map((name) => join(folder, `${name}.mts`)),
  {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    paths: { "vgcs-testbed": [LIBRARY] },
    typeRoots: [join(ROOT, "node_modules/@types")],
    types: ["node"],
  },
);

const errorsIn = (path: string): string =>
  ts
    .getPreEmitDiagnostics(program, program.getSourceFile(path))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))
    .join("\n");

test("the declarations compile without skipLibCheck", () => expect(errorsIn(LIBRARY)).toBe(""));

test.each(["manual", "views", "topology"])("%s compiles", (name) =>
  expect(errorsIn(join(folder, `${name}.mts`))).toBe(""),
);

test.each([
  ["misspeltField", "staet"],
  ["misspeltSection", "'subscriber'"],
  ["misspeltKey", "'cels'"],
  ["missingKey", "'anchor'"],
  ["wrongWord", '"lte"'],
])("%s is an error that names %s", (name, word) => expect(errorsIn(join(folder, `${name}.mts`))).toContain(word));

test("the exports that are marked deprecated are those that the manual lists", () => {
  const checker = program.getTypeChecker();
  const deprecated = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(LIBRARY)))
    .filter((symbol) =>
      (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)
        .getJsDocTags()
        .some(({ name }) => name === "deprecated"),
    )
    .map(({ name }) => name);
  const [, list] = /are marked `@deprecated`:([^]*?)\./.exec(readText(ROOT, "docs/library.md"));
  expect(deprecated.sort()).toEqual([...list.matchAll(/`(\w+)`/g)].map(([, name]) => name).sort());
});
