/** An ID under `covers`: one of the conformance suite's in any letter case, or a user's own as it was typed. */
import leven from "leven";
import { quote, suggest } from "../reader/field";
import * as is from "../reader/scalars";
import { REQUIREMENTS } from "./requirements";

const LONGEST = 80;
const IDS = REQUIREMENTS.map(({ id }) => id);
const AREAS = [...new Set(IDS.map((id) => id.replace(/-.*/, "")))];

/** What begins like one of the suite's IDs is meant as one. */
const RESERVED = `^(${AREAS.join("|")})([-_ .\u2010-\u2015]*[0-9]|-?$)`;

const letters = (word: string): string => [...new Set(word)].sort().join("");

/** A letter was doubled, dropped from a pair or swapped. `SRS` is one letter from `SMS` too, but may be meant. */
const isSlipOf = (typed: string, area: string): boolean => leven(typed, area) <= 2 && letters(typed) === letters(area);

export const requirementId = is.scalar(
  "a requirement ID, such as CALL-1",
  {
    title: "requirement",
    anyOf: [
      { enum: IDS },
      { type: "number" },
      { type: "string", pattern: `^(?!${RESERVED.slice(1)})[^,]+$`, maxLength: LONGEST },
    ],
  },
  (typed, field) => {
    const upper = typed.toUpperCase();
    if (IDS.includes(upper)) return upper;
    if (typed.includes(",")) return field.fail(`${quote(typed)} has a comma: write several IDs as a list, in [ ]`);
    if (!typed || typed.length > LONGEST || /\p{Cc}/u.test(typed))
      return field.fail(`an ID is one line of 1 to ${LONGEST} characters`);
    const [, prefix = "", number] = /^([A-Z]+)-(\d+)$/.exec(upper) ?? [];
    const slipped = AREAS.find((area) => isSlipOf(prefix, area));
    if (slipped ?? new RegExp(RESERVED).test(upper)) {
      const hint = suggest(slipped ? `${slipped}-${number}` : upper, IDS);
      return field.fail(`unknown requirement ${quote(typed)}: ${hint} (an ID of your own needs another prefix)`);
    }
    const near = AREAS.find((area) => leven(prefix, area) === 1 && IDS.includes(`${area}-${number}`));
    if (near) field.warn(`${quote(typed)} is taken as an ID of your own: did you mean "${near}-${number}"?`);
    return typed;
  },
);
