import { type Cause, CauseWords, type TraceValue } from "@vgcs/protocol";
import { type Hex, refuse } from "./octets";

const CAUSES: readonly Cause[] = Object.values(CauseWords);

/** A traced message's fields. One that is left out has its default value; one of the wrong type is unencodable. */
export class Fields {
  constructor(private readonly values: Record<string, TraceValue>) {}

  has(name: string): boolean {
    return this.values[name] !== undefined;
  }

  flag(name: string): boolean {
    return this.values[name] === true;
  }

  number(name: string): number {
    const value = this.values[name] ?? 0;
    return typeof value === "number" ? value : refuse(`${name} is no number`);
  }

  text(name: string): string {
    const value = this.values[name] ?? "";
    return typeof value === "string" ? value : refuse(`${name} is no text`);
  }

  cause(): Cause {
    const name = this.text("cause");
    return CAUSES.find((cause) => cause === name) ?? "unspecified";
  }

  /** Of exactly `length` octets, if that is given. */
  octets(name: string, length?: number): Hex {
    const hex = this.text(name);
    const fits = /^([0-9a-f]{2})+$/.test(hex) && (length === undefined || hex.length === 2 * length);
    return fits ? hex : refuse(`${name} is not the octets that are needed`);
  }

  bytes(name: string, length?: number): Uint8Array {
    return Buffer.from(this.octets(name, length), "hex");
  }

  part(name: string): Fields {
    return asFields(this.values[name] ?? {});
  }

  parts(name: string): Fields[] {
    return this.list(name).map(asFields);
  }

  list(name: string): TraceValue[] {
    const value = this.values[name] ?? [];
    return Array.isArray(value) ? value : refuse(`${name} is no list`);
  }
}

function asFields(value: TraceValue): Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value) ? new Fields(value) : refuse("no fields");
}
