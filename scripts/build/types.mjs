/** dist/index.d.ts: the library's types in one file, since the workspace packages are not published. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, whenStale } from "./stamps.mjs";

/** The bundler exports every type that the library mentions, even one whose name a deprecated alias exports as well. */
function withoutDoubleExports(text) {
  const aliases = new Set([...text.matchAll(/^\t\S+ as (\w+),$/gm)].map(([, name]) => name));
  return text.replace(/^export ((?:interface|type) (\w+)) /gm, (all, start, name) =>
    aliases.has(name) ? `${start} ` : all,
  );
}

export const buildTypes = () =>
  whenStale("types", ["packages"], async () => {
    const filePath = join(root, "packages/runner/src/library/index.ts");
    const { generateDtsBundle } = await import("dts-bundle-generator");
    const [text] = generateDtsBundle([{ filePath, output: { noBanner: true } }], {
      preferredConfigPath: join(root, "scripts/build/tsconfig.json"),
    });
    const foreign = [...text.matchAll(/(?:from |import\()["']((?!node:)[^"']+)["']/g)].map((match) => match[1]);
    if (foreign.length > 0) throw new Error(`The library's types name packages that users lack: ${foreign.join(", ")}`);
    writeFileSync(join(root, "dist/index.d.ts"), withoutDoubleExports(text));
    return true;
  });
