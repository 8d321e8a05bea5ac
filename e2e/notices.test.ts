import { readdirSync } from "node:fs";
import { join } from "node:path";
import { readText, ROOT } from "./support/command";

const notices = readText(ROOT, "THIRD-PARTY-NOTICES")
  .split(/^=+\n(?=\S+ \d+\.)/m)
  .slice(1);
const noticeOf = (name: string) => notices.find((notice) => notice.startsWith(`${name} `));

describe("THIRD-PARTY-NOTICES", () => {
  it("has every package that a bundle names as the source of its code", () => {
    const files = ["", "roles"].flatMap((folder) =>
      readdirSync(join(ROOT, "dist", folder)).map((name) => join(folder, name)),
    );
    const paths = files
      .filter((file) => file.endsWith(".js"))
      .flatMap((file) => [
        ...readText(ROOT, "dist", file).matchAll(
          /(?:^\/\/ |")[\w/]*node_modules\/((?:@[^/]+\/)?[^/"]+)\/(?!node_modules)/gm,
        ),
      ]);
    const bundled = [...new Set(paths.map(([, name]) => name))];
    expect(bundled).toEqual(expect.arrayContaining(["winston", "ws", "sctp", "commander", "prom-client", "js-yaml"]));
    expect(bundled.filter((name) => !noticeOf(name))).toEqual([]);
  });

  it("gives each licence whole", () => {
    expect(noticeOf("ws")).toContain(readText(ROOT, "node_modules/ws/LICENSE").trim());
    expect(noticeOf("ip")).toContain("Copyright Fedor Indutny");
  });

  it("leaves out what is installed and not bundled", () => {
    expect(["jest", "esbuild", "libsql", "testcontainers"].filter(noticeOf)).toEqual([]);
  });
});
