/** ESLint's rules for element code, which does no I/O and shares nothing with another element but the wire. */
import globals from "globals";
import { dirname, resolve, sep } from "node:path";

const ELEMENTS = ["msc", "bss", "registers", "sms", "terminals", "gateways"];
/** What elements are built on, with the libraries that each may use. None of these does I/O. */
const FOUNDATIONS = { element: ["node:crypto"], gsm: [], media: ["alawmulaw", "wavefile"] };
const SHARED = ["protocol", "testbed", ...Object.keys(FOUNDATIONS)].map((name) => `@vgcs/${name}`);

const THROUGH_HOST = "An element does no I/O, and has no clock or chance of its own: use its Host.";
const PURE_GLOBALS = ["Buffer", "TextDecoder", "TextEncoder", "structuredClone"];
const FORBIDDEN_GLOBALS = [
  ...new Set([...Object.keys(globals.node), "globalThis", "self", "window", "Intl", "Atomics", "eval", "Function"]),
].filter((name) => !PURE_GLOBALS.includes(name));

/** Encoding a time stamp takes a calendar: `new Date(time)`, `Date.UTC`, `Date.parse` and the type. */
const DATE_AS_CLOCK = `Identifier[name='Date']:not(
  NewExpression[arguments.length=1][arguments.0.type!='SpreadElement'] > .callee,
  MemberExpression[computed=false][property.name=/^(UTC|parse)$/] > .object,
  TSTypeReference > .typeName
)`.replace(/\s*\n\s*/g, "");

/** Lists what may be imported, since a list of what may not is never complete. */
const imports = {
  meta: { schema: { type: "array", items: { type: "string" } } },
  create(context) {
    const home = context.filename.replace(/([\\/]packages[\\/][^\\/]+[\\/]src)[\\/](?!.*[\\/]packages[\\/]).*/, "$1");
    const check = ({ source }) => {
      if (!source) return;
      const name = String(source.value);
      const isOwn = name.startsWith(".") && (resolve(dirname(context.filename), name) + sep).startsWith(home + sep);
      if (isOwn || context.options.includes(name)) return;
      const isProjects = name.startsWith(".") || name.startsWith("@vgcs/");
      const reason = isProjects ? "Elements share only the wire." : THROUGH_HOST;
      context.report({
        node: source,
        message: `${reason} It may import its own files, and ${context.options.join(", ")}.`,
      });
    };
    return { "ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration": check };
  },
};

const plugin = { rules: { imports } };

const configOf = (name, libraries = []) => ({
  files: [`packages/${name}/src/**/*.{ts,mts,cts,js,mjs,cjs}`],
  ignores: ["**/*.test.ts", "**/testing/**"],
  plugins: { elements: plugin },
  rules: {
    "elements/imports": ["error", ...SHARED, ...libraries],
    "no-restricted-imports": [
      "error",
      {
        paths: [
          { name: "@vgcs/testbed", allowImportNames: ["TestbedError"], message: "An element asks the runner nothing." },
          {
            name: "node:crypto",
            allowImportNames: ["createCipheriv", "createHash", "createHmac"],
            message: THROUGH_HOST,
          },
        ],
      },
    ],
    "no-restricted-globals": ["error", ...FORBIDDEN_GLOBALS.map((name) => ({ name, message: THROUGH_HOST }))],
    "no-restricted-syntax": [
      "error",
      // Any use of Math but a call of one of its other functions by name, so that no alias reaches Math.random.
      {
        selector: "Identifier[name='Math']:not(MemberExpression[computed=false][property.name!='random'] > .object)",
        message: THROUGH_HOST,
      },
      { selector: name === "gsm" ? DATE_AS_CLOCK : "Identifier[name='Date']", message: THROUGH_HOST },
    ],
  },
});

export const elementConfigs = [
  ...ELEMENTS.map((name) => configOf(name)),
  ...Object.entries(FOUNDATIONS).map(([name, libraries]) => configOf(name, libraries)),
];
