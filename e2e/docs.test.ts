/** Every relative link and anchor in the README and the manual leads somewhere. */
import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { folderWith, readText, ROOT } from "./support/command";
import { withoutCodeBlocks } from "./support/markdown";

/** The anchors that GitHub gives a page: one for each heading, numbered where headings repeat, and those in its HTML. */
function anchorsOf(markdown: string): Set<string> {
  const prose = withoutCodeBlocks(markdown);
  const anchors = new Set([...prose.matchAll(/<a (?:id|name)="([^"]+)"/g)].map(([, name]) => name));
  for (const [, heading] of prose.matchAll(/^#+ (.*)/gm)) {
    const words = heading.replace(/\]\(.*?\)/g, "").toLowerCase();
    const slug = words.replace(/[^\p{L}\p{N} _-]/gu, "").replaceAll(" ", "-");
    let anchor = slug;
    for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${slug}-${repeat}`;
    anchors.add(anchor);
  }
  return anchors;
}

function relativeLinksOf(markdown: string): string[] {
  const prose = withoutCodeBlocks(markdown).replace(/`[^`\n]*`/g, "");
  const targets = [...prose.matchAll(/\]\(([^)\s]+)|^\[[^\]]+\]: +(\S+)/gm)].map((match) => match[1] ?? match[2]);
  return targets.filter((target) => !/^[a-z]+:/.test(target));
}

function brokenLinksOf(page: string): string[] {
  return relativeLinksOf(readText(page)).filter((link) => {
    const [path, anchor] = link.split("#").map(decodeURIComponent);
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(target)) return true;
    if (anchor === undefined) return false;
    if (target.endsWith(".md")) return !anchorsOf(readText(target)).has(anchor);
    // In any other file, an anchor names a line or a range of lines.
    const lastLine = Number(/^(?:L\d+-)?L(\d+)$/.exec(anchor)?.[1]);
    return !(lastLine <= readText(target).split("\n").length);
  });
}

const manual = readdirSync(join(ROOT, "docs"), { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`);

test.each(["README.md", ...manual])("every link in %s resolves", (page) => {
  expect(brokenLinksOf(join(ROOT, page))).toEqual([]);
});

test("the README links to every page of the manual", () => {
  const links = relativeLinksOf(readText(ROOT, "README.md"));
  expect(manual.filter((page) => !links.includes(page))).toEqual([]);
});

test("a link to a missing file, heading or line counts as broken", () => {
  const sound = ["b.md", "#top", "b.md#vgcs-run", "b.md#vgcs-run-1", "c.ts#L2"];
  const broken = ["d.md", "#vgcs-run", "b.md#vgcs-run-2", "b.md#comment", "c.ts#L3"];
  const folder = folderWith({
    "a.md": `# Top\n${[...sound, ...broken].map((link) => `[\`text\`](${link})`).join(" ")}`,
    "b.md": "## `vgcs run`\n## `vgcs run`\n```sh\n# comment\n```\n",
    "c.ts": "one\ntwo",
  });
  expect(brokenLinksOf(join(folder, "a.md"))).toEqual(broken);
});
