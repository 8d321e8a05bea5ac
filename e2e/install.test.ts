/** The package as users get it. Both installs take what they can from npm's cache, and the rest from the registry. */
import { cpSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { placed } from "./console/support";
import { folderWith, readText, ROOT, startCommand } from "./support/command";
import { describeWith } from "./support/tools";

const LIMIT = 600_000;

async function succeed(cwd: string, command: string, ...args: string[]): Promise<string> {
  const { code, output } = await startCommand(cwd, command, args).ended;
  if (code !== 0) throw new Error(`${command} ${args.join(" ")} ended with ${code}:\n${output}`);
  return output;
}

async function consolePage(project: string, vgcs: string): Promise<string> {
  const { args } = await placed(join(project, "lab/topology.yaml"));
  const { child, ended } = startCommand(project, vgcs, ["up", ...args, "--port", "0"]);
  try {
    const url = await new Promise<string>((resolve, reject) => {
      child.stdout.on("data", (text: string) => /http:\S+/.exec(text)?.forEach((found) => resolve(found)));
      void ended.then(({ output }) => reject(new Error(output)));
    });
    return await (await fetch(url)).text();
  } finally {
    child.kill();
    await ended;
  }
}

async function installAndRun(source: string, on: string): Promise<string> {
  const project = folderWith({ "package.json": { private: true } });
  await succeed(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", source);
  const vgcs = join(project, "node_modules/.bin/vgcs");
  await succeed(project, vgcs, "init", "lab");
  await succeed(project, vgcs, "run", "lab", "--on", "virtual");
  const [first] = JSON.parse(readText(project, "vgcs-out/results.json")).scenarios;
  await succeed(project, vgcs, "run", first.file, "--on", on, "--out", "again");
  expect(readText(project, "again", first.folder, "report.html")).toContain("<html");
  expect(existsSync(join(project, "node_modules/vgcs-testbed/dist/index.d.ts"))).toBe(true);
  expect(await consolePage(project, vgcs)).toMatch(/<html[^]*<script/);
  return project;
}

describeWith("npm", "git")("installed in an empty folder", () => {
  test(
    "from `npm pack`, the command works, and the manual's example compiles against the library",
    async () => {
      const shelf = folderWith();
      await succeed(ROOT, "npm", "pack", "--pack-destination", shelf);
      const project = await installAndRun(join(shelf, readdirSync(shelf)[0]), "processes");

      const [, example] = /```ts\n([^]*?)```/.exec(readText(ROOT, "docs/library.md"));
      const wrong = '// @ts-expect-error: no such priority\nnetwork!.press({ by: "ada", priority: "urgent" });';
      cpSync(folderWith({ "example.test.ts": example + wrong }), project, { recursive: true });
      const types = ["--typeRoots", join(ROOT, "node_modules/@types"), "--types", "node,jest", "--skipLibCheck"];
      const strict = ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2022"];
      await succeed(project, join(ROOT, "node_modules/.bin/tsc"), ...strict, ...types, "example.test.ts");
      const loaded = 'import { startNetwork } from "vgcs-testbed"; console.log(typeof startNetwork)';
      expect(await succeed(project, process.execPath, "--input-type=module", "-e", loaded)).toBe("function\n");
    },
    LIMIT,
  );

  test(
    "from a git URL, the command, the report and the console work",
    async () => {
      // A repository of the working tree, so that the test sees changes that are not committed yet.
      const repository = folderWith();
      const git = ["--git-dir", join(repository, ".git"), "--work-tree", ROOT];
      const author = ["-c", "user.name=test", "-c", "user.email=test@localhost", "-c", "commit.gpgsign=false"];
      await succeed(repository, "git", "init", "--quiet");
      await succeed(ROOT, "git", ...git, "add", "--all");
      await succeed(ROOT, "git", ...git, ...author, "commit", "--quiet", "--message", "The working tree");
      await installAndRun(`git+${pathToFileURL(repository)}`, "virtual");
    },
    LIMIT,
  );
});
