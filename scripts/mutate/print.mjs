/** What `npm run mutate` prints. */
import { EQUIVALENT_FILE, LEAST_RATE } from "./score.mjs";

const percent = (share) => `${(100 * share).toFixed(1)}%`;
const cut = (code) => (code.length > 100 ? `${code.slice(0, 97)}...` : code);

export const mutantLine = ({ file, line, id, original, replacement }) =>
  `${file}:${line} ${id}  ${cut(original)}  =>  ${cut(replacement)}`;

function note({ reachedBy, tried, change }) {
  if (reachedBy === 0) return "not reached";
  return `reached by ${reachedBy}${tried < reachedBy ? `, tried by ${tried}` : ""}${change ? `, changes the wire in ${change.scenario}` : ""}`;
}

function section(title, lines) {
  if (lines.length > 0) console.log(`\n${title}\n${lines.join("\n")}`);
}

const COLUMNS = {
  mutants: "mutants",
  drawn: "drawn",
  found: "found",
  onlyByBreakdown: "(breakdown)",
  survived: "survived",
  unreached: "(unreached)",
  leftOut: "left out",
};

function table(rows) {
  const line = (name, cells) => name.padEnd(10) + cells.map((cell) => String(cell).padStart(12)).join("");
  const cellsOf = (row) => [...Object.keys(COLUMNS).map((key) => row[key]), percent(row.rawRate)];
  return [line("", [...Object.values(COLUMNS), "raw rate"]), ...rows.map((row) => line(row.name, cellsOf(row)))];
}

export function printVerdicts(verdicts, { packages, all, foundBy, excused, rate, weightedRawRate }) {
  const having = (status) => verdicts.filter((verdict) => verdict.status === status);
  section(
    "Survivors",
    having("survived").flatMap((verdict) => [
      `${mutantLine(verdict)}  [${note(verdict)}]`,
      ...(verdict.change?.lines ?? []).map((line) => `    ${line}`),
    ]),
  );
  section(
    "Left out as changing no behaviour",
    having("leftOut").map((verdict) => `${mutantLine(verdict)}  [${verdict.reason}]`),
  );
  const misjudged = verdicts.filter(({ reason, status }) => reason !== undefined && status !== "leftOut");
  section(`Wrongly listed in ${EQUIVALENT_FILE}`, misjudged.map(mutantLine));
  console.log(`\n${table([...packages, all]).join("\n")}\n`);
  const kinds = Object.entries(foundBy).map(([by, count]) => `${by} ${count}`);
  if (kinds.length > 0) console.log(`Found by: ${kinds.join(", ")}.`);
  console.log(
    `${all.onlyByBreakdown} were found only by a breakdown: an exception, illegal transition, endless loop or dropped message.`,
  );
  console.log(`The raw rate, weighted by the packages' sizes, is ${percent(weightedRawRate)}.`);
  if (excused < all.leftOut)
    console.log(`Only ${excused} may be left out, so the other ${all.leftOut - excused} count as survivors.`);
  const verdict = rate < LEAST_RATE ? `, which is below ${percent(LEAST_RATE)}` : "";
  console.log(`Found ${all.found} of ${all.drawn - excused}, with ${excused} left out: ${percent(rate)}${verdict}.`);
}

/** A mutant within another that is listed is only counted. */
export function printUnreached(unreached, population) {
  let outer;
  for (const mutant of unreached) {
    if (outer?.file === mutant.file && outer.line <= mutant.line && mutant.endLine <= outer.endLine) continue;
    outer = mutant;
    console.log(mutantLine(mutant));
  }
  console.log(`\nNo scenario reaches ${unreached.length} of ${population.length} mutants.`);
}
