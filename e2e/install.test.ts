/**
 * The package as users get it, and the README as they follow it: its commands and files are read out of README.md.
 * The installs take what they can from npm's cache, and the rest from the registry.
 */
import { cpSync, existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { folderWith, readText, ROOT, startCommand } from "./support/command";
import { codeBlocks, withoutCodeBlocks } from "./support/markdown";
import { describeWith } from "./support/tools";

const LIMIT = 900_000;
const README = readText(ROOT, "README.md");
const TARBALL = `vgcs-testbed-${JSON.parse(readText(ROOT, "package.json")).version}.tgz`;
const INSTALL = `npm install ./${TARBALL}`;

/** The README's commands that this file does not run, each with the file that does. Every other one is run. */
const RUN_ELSEWHERE: Record<string, string> = {
  "npm test": ".ci/run",
  "npm run test:all": ".ci/run",
};

/** With `yes=false`, npx fails where it would fetch a stranger's package named vgcs. */
const NPM_SETTINGS = ["yes=false", "prefer_offline=true", "audit=false", "fund=false", "update_notifier=false"];

type Instruction = { command: string } | { file: string; content: string };

/** A `sh` block holds commands, a `yaml` block the file that its first line names, and a `text` block output. */
function instructionsIn(markdown: string): Instruction[] {
  return codeBlocks(markdown).flatMap(({ language, text }): Instruction[] => {
    const lines = text.trim().split("\n");
    if (language === "sh") return lines.map((line) => ({ command: line.replace(/ +#.*/, "") }));
    if (language === "yaml" && /^# \S+$/.test(lines[0])) return [{ file: lines[0].slice(2), content: text }];
    if (language === "text") return [];
    throw new Error(`This test cannot tell what a reader does with this block of the README:\n${text}`);
  });
}

/** What comes before this heading is done in a clone, and what follows it in the user's own folder. */
const [IN_CLONE, IN_PROJECT] = README.split("\n## Your own network\n").map(instructionsIn);

async function succeed(cwd: string, command: string, ...args: string[]): Promise<string> {
  const { code, output } = await startCommand(cwd, command, args).ended;
  if (code !== 0) throw new Error(`${command} ${args.join(" ")} ended with ${code}:\n${output}`);
  return output;
}

/** The arguments with which `env` runs a line as a shell does. */
const inShell = (line: string): string[] => [...NPM_SETTINGS.map((each) => `npm_config_${each}`), "sh", "-c", line];

/** Starts `vgcs up`, loads its console, and ends it as Ctrl-C does: by a signal to its process group. */
async function visitConsole(cwd: string, line: string): Promise<string> {
  const { child, ended } = startCommand(cwd, "env", inShell(line), { detached: true });
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on("data", (text: string) => /http:\S+/.exec(text)?.forEach((found) => resolve(found)));
    void ended.then(({ output }) => reject(new Error(`${line} ended before it was ready:\n${output}`)));
  });
  try {
    expect(await (await fetch(url)).text()).toMatch(/<html[^]*<script/);
  } finally {
    process.kill(-child.pid, "SIGINT");
  }
  return (await ended).output;
}

/** Follows the instructions in order, and resolves to each command's output. `changes` replaces whole commands. */
async function follow(cwd: string, instructions: Instruction[], changes: Record<string, string> = {}) {
  const outputs: Record<string, string> = {};
  for (const instruction of instructions) {
    if ("file" in instruction) {
      writeFileSync(join(cwd, instruction.file), instruction.content);
    } else if (!(instruction.command in RUN_ELSEWHERE)) {
      const line = changes[instruction.command] ?? instruction.command;
      outputs[line] = await (/\bvgcs up\b/.test(line)
        ? visitConsole(cwd, line)
        : succeed(cwd, "env", ...inShell(line)));
    }
  }
  return outputs;
}

/** The README's last run into vgcs-out is that of its own scenario, on processes. */
function expectInstalledAndRun(project: string): void {
  const [scenario] = IN_PROJECT.filter((each) => "file" in each);
  const { scenarios } = JSON.parse(readText(project, "vgcs-out/results.json"));
  expect(scenarios).toMatchObject([{ file: expect.stringContaining(scenario.file), status: "passed" }]);
  expect(readText(project, "vgcs-out", scenarios[0].folder, "report.html")).toContain("<html");
  const { requirements } = JSON.parse(readText(project, "bss-out/results.json"));
  expect(requirements).toMatchObject([{ id: "UP-1", status: "passed" }]);
  expect(existsSync(join(project, "node_modules/vgcs-testbed/dist/index.d.ts"))).toBe(true);
}

test("the README has no command outside its sh blocks, and still has those that are run elsewhere", () => {
  expect(withoutCodeBlocks(README).match(/`(npm|npx|node|git|docker|podman) [^`]*`/g)).toBeNull();
  const output = codeBlocks(README).filter(({ language }) => language === "text");
  expect(output.filter(({ text }) => /\b(npm|npx|vgcs) /.test(text))).toEqual([]);
  for (const [command, file] of Object.entries(RUN_ELSEWHERE)) {
    expect(IN_CLONE).toContainEqual({ command });
    expect(existsSync(join(ROOT, file))).toBe(true);
  }
});

describeWith("npm", "git")("outside the checkout", () => {
  let repository: string;

  // A repository of the working tree, so that the tests see changes that are not committed yet.
  beforeAll(async () => {
    repository = folderWith();
    const git = ["--git-dir", join(repository, ".git"), "--work-tree", ROOT];
    const author = ["-c", "user.name=test", "-c", "user.email=test@localhost", "-c", "commit.gpgsign=false"];
    await succeed(repository, "git", "init", "--quiet");
    await succeed(ROOT, "git", ...git, "add", "--all");
    await succeed(ROOT, "git", ...git, ...author, "commit", "--quiet", "--message", "The working tree");
  });

  test(
    "the README works in a fresh clone and with its tarball, and the manual's example compiles against the library",
    async () => {
      const clone = folderWith();
      await succeed(clone, "git", "clone", "--quiet", repository, ".");
      const outputs = await follow(clone, IN_CLONE);
      const [verdict] = /^PASS .*/m.exec(README);
      expect(outputs["npm start"]).toContain(verdict);

      const project = folderWith();
      cpSync(join(clone, TARBALL), join(project, TARBALL));
      expect((await follow(project, IN_PROJECT))["npx vgcs init lab"]).toContain("\n  npx vgcs run lab/scenarios\n");
      expectInstalledAndRun(project);

      const example = codeBlocks(readText(ROOT, "docs/library.md")).find(({ language }) => language === "ts").text;
      const wrong = '// @ts-expect-error: no such priority\nnetwork!.press({ by: "ada", priority: "urgent" });';
      writeFileSync(join(project, "example.test.ts"), example + wrong);
      const types = ["--typeRoots", join(ROOT, "node_modules/@types"), "--types", "node,jest", "--skipLibCheck"];
      const strict = ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2022"];
      await succeed(project, join(ROOT, "node_modules/.bin/tsc"), ...strict, ...types, "example.test.ts");
      const loaded = 'import { startNetwork } from "vgcs-testbed"; console.log(typeof startNetwork)';
      expect(await succeed(project, process.execPath, "--input-type=module", "-e", loaded)).toBe("function\n");
    },
    LIMIT,
  );

  test(
    "the README works with a git URL in place of the tarball",
    async () => {
      const project = folderWith();
      await follow(project, IN_PROJECT, { [INSTALL]: `npm install git+${pathToFileURL(repository)}` });
      expectInstalledAndRun(project);
    },
    LIMIT,
  );
});
