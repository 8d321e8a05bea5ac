/** The files from which deploy/Dockerfile builds the image. */
import { installed } from "@vgcs/runtime";
import { TestbedError } from "@vgcs/testbed";
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import {
  chmodSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
} from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

/** Each file's place in the context, and where it is now. */
type Files = [place: string, source: string][];

const LIBCS = ["gnu", "musl"];
const FETCH_TIME = 180_000;

function filesIn(folder: string, place: string, wanted = /./): Files {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => wanted.test(path) && statSync(join(folder, path)).isFile())
    .map((path) => [`${place}/${path}`, join(folder, path)]);
}

/** Where `user` finds a package, however npm has laid it out. */
const packageFolder = (name: string, user: string): string | undefined =>
  (createRequire(join(user, "package.json")).resolve.paths(name) ?? [])
    .map((folder) => join(folder, name))
    .find((folder) => existsSync(join(folder, "package.json")));

/** The service centre's SQLite is the one dependency that no bundle holds. */
export class BuildContext {
  private readonly libsql = packageFolder("libsql", installed()) ?? "";
  private readonly files: Files;
  /** The add-on for the image's system, where npm has installed only this machine's. */
  private readonly missing?: string;

  /** `arch` is the image's processor, by Node's name for it. */
  constructor(
    arch: string,
    readonly base = process.env.VGCS_BASE_IMAGE || undefined,
  ) {
    if (!this.libsql) throw new TestbedError("The package libsql is missing. Install vgcs-testbed again.");
    const addOn = (libc: string): string => `@libsql/linux-${arch}-${libc}`;
    const packages = ["libsql", "@neon-rs/load", "detect-libc", ...LIBCS.map(addOn)].flatMap((name) => {
      const folder = packageFolder(name, this.libsql);
      return folder ? filesIn(folder, `app/node_modules/${name}`) : [];
    });
    this.files = [
      ["Dockerfile", installed("deploy/Dockerfile")],
      ["app/healthcheck.js", installed("deploy/healthcheck.js")],
      ["app/package.json", installed("package.json")],
      ["app/THIRD-PARTY-NOTICES", installed("THIRD-PARTY-NOTICES")],
      // An engine gives a new volume the owner of the folder that it covers, and COPY makes no empty folder.
      ["state/README", installed("deploy/state.txt")],
      ...filesIn(installed("dist"), "app/dist", /^(roles\/.*|(vgcs|element)\.js)$/),
      ...packages,
    ];
    const needed = addOn(/alpine|musl/.test(base ?? "") ? "musl" : "gnu");
    if (!packageFolder(needed, this.libsql)) this.missing = needed;
  }

  /** Changes whenever the image would. `baseId` tells apart two base images of one name. */
  digest(baseId: string): string {
    const hash = createHash("sha256").update(JSON.stringify([baseId, this.missing]));
    for (const [place, source] of [...this.files].sort()) hash.update(`\0${place}\0`).update(readFileSync(source));
    return hash.digest("hex").slice(0, 16);
  }

  writeTo(folder: string): void {
    const copy = (files: Files): void => {
      for (const [place, source] of files) {
        mkdirSync(dirname(join(folder, place)), { recursive: true });
        copyFileSync(source, join(folder, place));
        // Whatever the umask is, the image's user must be able to read them.
        chmodSync(join(folder, place), 0o644);
        for (let up = dirname(place); up !== "."; up = dirname(up)) chmodSync(join(folder, up), 0o755);
      }
    };
    copy(this.files);
    if (!this.missing) return;
    const scratch = mkdtempSync(join(tmpdir(), "vgcs-"));
    try {
      this.fetch(this.missing, scratch);
      copy(filesIn(join(scratch, "node_modules", this.missing), `app/node_modules/${this.missing}`));
    } finally {
      rmSync(scratch, { recursive: true, force: true });
    }
  }

  private fetch(name: string, folder: string): void {
    const { version } = JSON.parse(readFileSync(join(this.libsql, "package.json"), "utf8")) as { version: string };
    // Without --force npm refuses a package for another system.
    const args = ["install", "--force", "--no-save", "--ignore-scripts", `${name}@${version}`];
    try {
      const shell = process.platform === "win32";
      execFileSync("npm", [...args, "--prefix", "."], { cwd: folder, shell, stdio: "ignore", timeout: FETCH_TIME });
    } catch {
      const fix = `Run this beside vgcs-testbed, and try again: npm ${args.join(" ")}`;
      throw new TestbedError(`The image needs ${name}, SQLite for its system, which npm could not fetch. ${fix}`);
    }
  }
}
