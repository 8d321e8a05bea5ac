/** THIRD-PARTY-NOTICES: the licence of each package of which esbuild has put code into a bundle. */
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";

const PACKAGE = /^(.*node_modules\/(?:@[^/]+\/)?[^/]+)\//;
const LICENCE_FILE = /^((mit-|un)?licen[cs]e|copying|notice)(?!.*\.[cm]?[jt]s$)/i;
const README_SECTION = /^(?:#+ *licen[cs]e.*|licen[cs]e *\n[-=]+)\n([^]*?)(?=^#|(?![^]))/im;
const NO_FILE = "This package comes without a licence file. Its terms are at";
const RULE = "=".repeat(78);

const INTRODUCTION = `The files in dist/ of vgcs-testbed contain code of the packages below.
Each package remains under its own licence, which follows its name.`;

/** By each package's folder, the folders within it that hold code that was taken, or lie above such code. */
function packagesIn(metafiles) {
  const packages = new Map();
  const inputs = metafiles.flatMap(({ outputs }) =>
    Object.values(outputs).flatMap((one) => Object.entries(one.inputs)),
  );
  for (const [path, { bytesInOutput }] of inputs) {
    const home = PACKAGE.exec(path)?.[1];
    if (!home || bytesInOutput === 0) continue;
    const folders = packages.get(home) ?? new Set([home]);
    for (let folder = posix.dirname(path); folder !== home; folder = posix.dirname(folder)) folders.add(folder);
    packages.set(home, folders);
  }
  return packages;
}

const textsIn = (folder, name) =>
  readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && name.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), "utf8").replaceAll("\r\n", "\n").trim());

function notice(root, home, folders) {
  const { name, version, license, licenses, author } = JSON.parse(
    readFileSync(join(root, home, "package.json"), "utf8"),
  );
  const declared = [license ?? licenses ?? []].flat().map((one) => one.type ?? one);
  const files = [...folders].sort().flatMap((folder) => textsIn(join(root, folder), LICENCE_FILE));
  if (declared.length === 0 && files.length === 0)
    throw new Error(`${name} ${version} has no licence: do not bundle it.`);
  const inReadme = textsIn(join(root, home), /^readme/i).flatMap((text) => README_SECTION.exec(text)?.[1].trim() ?? []);
  const texts =
    files.length > 0
      ? files
      : [`${NO_FILE} ${declared.map((id) => `https://spdx.org/licenses/${id}`).join(" and ")}.`, ...inReadme];
  const head = [
    `${name} ${version}`,
    declared.length > 0 && `Licence: ${declared.join(", ")}`,
    author && `Author: ${author.name ?? author}`,
  ];
  return [[RULE, ...head.filter(Boolean), RULE].join("\n"), ...texts].join("\n\n");
}

/** The paths in `metafiles` start at `root`. */
export function noticesText(root, metafiles) {
  const notices = [...packagesIn(metafiles)].map(([home, folders]) => notice(root, home, folders));
  return `${[INTRODUCTION, ...[...new Set(notices)].sort()].join("\n\n")}\n`;
}
