import { TestbedError } from "@vgcs/testbed";
import Sqlite from "libsql";
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { SqliteStore } from "./sqlite-store";

let folder: string;
let file: string;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "vgcs-store-"));
  file = join(folder, "smsc ?#.sqlite");
});
afterEach(() => rmSync(folder, { recursive: true }));

function fill() {
  const store = new SqliteStore(file);
  store.write(Array.from({ length: 300 }, (_, at) => [`key ${at}`, `value ${at} ${"x".repeat(100)}`]));
  store.close();
}

function run(sql: string) {
  const database = new Sqlite(file);
  database.exec(sql);
  database.close();
}

const rewrite = (change: (octets: Buffer) => Buffer) => writeFileSync(file, change(readFileSync(file)));
const contents = () => readdirSync(folder).map((name) => [name, readFileSync(join(folder, name)).toString("base64")]);

it("gives back what was written, in the order of first writing", () => {
  const store = new SqliteStore(file);
  store.write(Object.entries({ b: "1", a: "'); DROP TABLE entries; --", c: "3" }));
  store.write(Object.entries({ b: "gestört 😀", c: undefined, d: "" }));
  store.close();
  expect(new SqliteStore(file).load()).toEqual(
    Object.entries({ b: "gestört 😀", a: "'); DROP TABLE entries; --", d: "" }),
  );
});

it("applies all changes or none", () => {
  const store = new SqliteStore(file);
  expect(() => store.write(Object.entries({ a: "1", b: null as never }))).toThrow();
  store.write([["c", "3"]]);
  expect(store.load()).toEqual([["c", "3"]]);
});

it("finds what a killed process left in the log", () => {
  const killed = join(folder, "killed");
  new SqliteStore(file).write([["a", "1"]]);
  for (const suffix of ["", "-wal"]) copyFileSync(file + suffix, killed + suffix);
  expect(new SqliteStore(killed).load()).toEqual([["a", "1"]]);
});

it("makes its file and folders only when there is something to keep, if it is lazy", () => {
  const store = new SqliteStore(file, { lazily: true });
  expect([store.load(), readdirSync(folder)]).toEqual([[], []]);
  store.write([["a", "1"]]);
  store.close();
  expect(readdirSync(folder)).toEqual(["smsc ?#.sqlite"]);
});

it("takes an empty file for a new database", () => {
  writeFileSync(file, "");
  expect(new SqliteStore(file).load()).toEqual([]);
});

it("keeps a second service centre out", () => {
  const first = new SqliteStore(file);
  expect(() => new SqliteStore(file)).toThrow("is in use by another service centre");
  first.close();
});

it("names a path that cannot be a database", () => {
  expect(() => new SqliteStore(folder)).toThrow(`${folder} cannot be opened`);
});

it.each([
  ["from a later release", () => run("PRAGMA user_version = 2"), "has format version 2"],
  ["of another program", () => run("PRAGMA application_id = 7"), "belongs to another program"],
  ["without its table", () => run("DROP TABLE entries"), "is damaged"],
  ["that is a text file", () => writeFileSync(file, "Dear service centre, ".repeat(50)), "is damaged"],
  ["that is cut short", () => rewrite((octets) => octets.subarray(0, 10_000)), "is damaged"],
  ["with a page overwritten", () => rewrite((octets) => octets.fill(0xa5, 16_384, 20_480)), "is damaged"],
  ...[0x41, 0xff].map((octet): [string, () => void, string] => [
    `with one octet changed to ${octet}`,
    () => rewrite((octets) => octets.fill(octet, octets.indexOf("value 150"), octets.indexOf("value 150") + 1)),
    "is damaged",
  ]),
])("refuses a database %s by name, and leaves it untouched", (_, damage, fault) => {
  fill();
  damage();
  const before = contents();
  expect(() => new SqliteStore(file)).toThrow(`${file} ${fault}`);
  expect(() => new SqliteStore(file)).toThrow(TestbedError);
  expect(contents()).toEqual(before);
});
