/** The Store of a process: one SQLite file. */
import type { Store } from "@vgcs/element";
import { TestbedError } from "@vgcs/testbed";
import type Sqlite from "libsql";
import { accessSync, constants, copyFileSync, existsSync, mkdirSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";

const FORMAT_VERSION = 1;
/** "VGCS". */
const APPLICATION_ID = 0x56474353;

const SCHEMA = `
  BEGIN;
  CREATE TABLE IF NOT EXISTS entries (key TEXT NOT NULL UNIQUE, value TEXT NOT NULL, checksum INTEGER NOT NULL);
  PRAGMA application_id = ${APPLICATION_ID};
  PRAGMA user_version = ${FORMAT_VERSION};
  COMMIT`;
const UPSERT = `INSERT INTO entries VALUES (?, ?, ?)
  ON CONFLICT (key) DO UPDATE SET value = excluded.value, checksum = excluded.checksum`;

type Entries = [key: string, value: string][];
type Changes = Parameters<Store["write"]>[0];

/** The add-on is loaded on first use: most runs send no short message. */
const connect = (file: string): Sqlite.Database => new (createRequire(__filename)("libsql") as typeof Sqlite)(file);

/** FNV-1a. SQLite checks the structure of its pages, and not what is in them. */
function checksum(key: string, value: string): number {
  let hash = 0x811c9dc5;
  for (const text of [key, value]) {
    for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  }
  return hash >>> 0;
}

const rows = (database: Sqlite.Database, query: string) => database.prepare(query).raw().all() as unknown[][];

function entriesOf(database: Sqlite.Database): Entries {
  // As octets, since the add-on aborts the process on a text that is no UTF-8.
  const query = "SELECT CAST(key AS BLOB), CAST(value AS BLOB), CAST(checksum AS INTEGER) FROM entries ORDER BY rowid";
  return rows(database, query).map(([keyOctets, valueOctets, sum]) => {
    const [key = "", value = ""] = [keyOctets, valueOctets].map((octets) => Buffer.from(octets as Buffer).toString());
    if (sum !== checksum(key, value)) throw new Error("an entry does not match its checksum");
    return [key, value];
  });
}

/** What is wrong with the database, as the end of a sentence. */
function faultOf(database: Sqlite.Database): string | undefined {
  const value = (query: string) => rows(database, query)[0]?.[0];
  const [application, version] = [value("PRAGMA application_id"), Number(value("PRAGMA user_version"))];
  if (application === 0 && version === 0 && value("SELECT count(*) FROM sqlite_schema") === 0) return undefined;
  if (application !== APPLICATION_ID) return "belongs to another program";
  if (version > FORMAT_VERSION) {
    return `has format version ${version}, from a later release; this one reads version ${FORMAT_VERSION}`;
  }
  if (version < 1 || value("SELECT count(*) FROM pragma_integrity_check WHERE integrity_check <> 'ok'") !== 0) {
    return "is damaged";
  }
  entriesOf(database);
  return undefined;
}

/** Judges a copy, since even reading makes SQLite repair a file or fold its log into it. */
function inspect(file: string): void {
  const folder = `${file}-check`;
  const copy = join(folder, "copy");
  let database: Sqlite.Database | undefined;
  let fault: string | undefined;
  try {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder);
    for (const suffix of ["", "-wal", "-journal"]) {
      if (existsSync(file + suffix)) copyFileSync(file + suffix, copy + suffix);
    }
    database = connect(copy);
    fault = faultOf(database);
  } catch (error) {
    if (!database) throw error;
    fault = `is damaged (${(error as Error).message})`;
  } finally {
    database?.close();
    rmSync(folder, { recursive: true, force: true });
  }
  if (fault === undefined) return;
  const fix = "It was left untouched. Move it away, or name another file in network.sms.database.";
  throw new TestbedError(`The service centre's database ${file} ${fault}. ${fix}`);
}

class Connection {
  readonly database: Sqlite.Database;
  private readonly upsert: Sqlite.Statement<[string, string, number]>;
  private readonly remove: Sqlite.Statement<[string]>;

  constructor(file: string) {
    this.database = connect(file);
    // The lock is held from here on, which keeps a second service centre out.
    this.database.exec("PRAGMA locking_mode = EXCLUSIVE; PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL");
    this.database.exec(SCHEMA);
    this.upsert = this.database.prepare(UPSERT);
    this.remove = this.database.prepare("DELETE FROM entries WHERE key = ?");
  }

  write(changes: Changes): void {
    this.database.exec("BEGIN");
    try {
      for (const [key, value] of changes) {
        if (value === undefined) this.remove.run(key);
        else this.upsert.run(key, value, checksum(key, value));
      }
      this.database.exec("COMMIT");
    } catch (error) {
      // After some errors SQLite has rolled back by itself.
      if (this.database.inTransaction) this.database.exec("ROLLBACK");
      throw error;
    }
  }

  /** The add-on keeps a file open while a statement exists, so the log is folded in and the lock given up first. */
  close(): void {
    this.database.exec("PRAGMA journal_mode = DELETE; PRAGMA locking_mode = NORMAL; SELECT 1 FROM entries LIMIT 1");
    this.database.close();
  }
}

export class SqliteStore implements Store {
  private readonly file: string;
  private connection?: Connection;

  /** Throws TestbedError if the file cannot be used. With `lazily`, a new one is made only at the first write. */
  constructor(file: string, { lazily = false } = {}) {
    this.file = resolve(file);
    try {
      mkdirSync(dirname(this.file), { recursive: true });
      accessSync(dirname(this.file), constants.W_OK);
      const exists = existsSync(this.file);
      if (exists) inspect(this.file);
      if (exists || !lazily) this.connection = new Connection(this.file);
    } catch (error) {
      if (error instanceof TestbedError) throw error;
      const { code, message } = error as NodeJS.ErrnoException;
      const why = code === "SQLITE_BUSY" ? "is in use by another service centre" : `cannot be opened (${message})`;
      throw new TestbedError(
        `The service centre's database ${this.file} ${why}. Name another in network.sms.database.`,
      );
    }
  }

  load(): Entries {
    return this.connection ? entriesOf(this.connection.database) : [];
  }

  write(changes: Changes): void {
    (this.connection ??= new Connection(this.file)).write(changes);
  }

  close(): void {
    this.connection?.close();
    this.connection = undefined;
  }
}
