/** One name space for the whole file, since a step or a flow line may name anything in it. */
import { type Field, fold, quote, suggest } from "../reader/field";
import type { Located } from "../reader/shapes";

export type Kind = "MSC" | "BSS" | "cell" | "group call" | "subscriber" | "dispatcher" | "element";

export const article = (kind: string): string => `${/^(MSC|element)/.test(kind) ? "an" : "a"} ${kind}`;

/** `crew-12` is the twelfth of `crew`. */
export function seriesMember(name: string): { series: string; number: number } | undefined {
  const [, series, number] = /^(.+)-([1-9]\d*)$/.exec(name) ?? [];
  return series === undefined ? undefined : { series, number: Number(number) };
}

function isKeyword(name: string, kind: Kind): boolean {
  const word = fold(name);
  return word === "none" || (word === "any" && kind !== "group call") || (word === "all" && kind === "cell");
}

export class Names {
  private readonly owners = new Map<string, { kind: Kind; field?: Field }>();
  private readonly series = new Map<string, { count: number; field: Field }>();

  /** A name that the product gives. `field` is what it was derived from. */
  reserve(name: string, field?: Field): void {
    const owner = this.owners.get(name);
    if (owner) owner.field?.fail(`duplicate name ${quote(name)}, which an element has: rename it`);
    else this.owners.set(name, { kind: "element", field });
  }

  /** Whether the name was free. */
  claim(name: string, kind: Kind, field: Field): boolean {
    const owner = this.owners.get(name);
    if (owner) {
      const where = owner.kind === "element" ? "" : ` at ${owner.field?.place}`;
      field.fail(`duplicate name ${quote(name)}, already ${article(owner.kind)}${where}: rename one`);
      return false;
    }
    if (isKeyword(name, kind)) field.fail(`${quote(name)} is a keyword: choose another name`);
    this.owners.set(name, { kind, field });
    return true;
  }

  claimSeries(name: string, count: number, field: Field): void {
    this.series.set(name, { count, field });
  }

  /** Call when every name has been claimed. */
  checkSeries(): void {
    for (const [name, owner] of this.owners) {
      const member = seriesMember(name);
      const series = member && this.series.get(member.series);
      if (!series || member.number > series.count) continue;
      (owner.field ?? series.field).fail(
        `duplicate name ${quote(name)}: the count of ${series.field.place} also makes it: rename one`,
      );
    }
  }

  /** The thing that a name refers to, which must be in `among`. */
  find<T>({ value: name, field }: Located<string>, kind: Kind, among: ReadonlyMap<string, T>): T | undefined {
    const found = among.get(name);
    if (found !== undefined) return found;
    const other = this.owners.get(name)?.kind;
    const what = other ? `${quote(name)} is ${article(other)}, not ${article(kind)}` : `unknown ${kind} ${quote(name)}`;
    return field.fail(`${what}: ${suggest(name, among.keys())}`);
  }

  /** The names in a list that are in `among`, each once. */
  findAll(list: "all" | Located<string>[], kind: Kind, among: ReadonlyMap<string, unknown>): string[] {
    if (list === "all") return [...among.keys()];
    const found = new Set<string>();
    for (const item of list) {
      if (found.has(item.value)) item.field.fail(`duplicate ${kind} ${quote(item.value)}: remove one`);
      else if (this.find(item, kind, among) !== undefined) found.add(item.value);
    }
    return [...found];
  }
}
