/** An element that has been told something wrong is not at fault for acting on it. The one that first told it is. */
import { RecentMap } from "@vgcs/protocol";
import type { Line } from "./fields";

export interface Misinformation {
  culprit: string;
  /** The culprit's wrong message, and the one by which it reached the misled element. */
  first: Line;
  last: Line;
}

/** A subject is what a message is about: a call's reference, a subscriber's name, or a short message's id. */
export class Blame {
  private readonly misled = new RecentMap<string, Misinformation>(5000);
  private isAnyMisled = false;

  sourceOf(element: string, subjects: readonly string[]): Misinformation | undefined {
    return subjects.map((subject) => this.misled.get(`${element} ${subject}`)).find(Boolean);
  }

  /** Notes that `line` is wrong, by the fault of `source` if its sender was misled itself. */
  mislead(line: Line, subjects: readonly string[], source: Pick<Misinformation, "culprit" | "first">): void {
    this.isAnyMisled = true;
    for (const subject of subjects) this.misled.set(`${line.to} ${subject}`, { ...source, last: line });
  }

  /** Notes that `line` is right, and so takes the place of a wrong one of its kind. */
  setRight(line: Line, subject: string | undefined): void {
    const last = this.isAnyMisled ? this.misled.get(`${line.to} ${subject}`)?.last : undefined;
    if (last !== line && last?.from === line.from && last.message === line.message)
      this.misled.delete(`${line.to} ${subject}`);
  }
}
