/** docs/busy-mobile.md, from the table that e2e/busy-mobile tests. */
import { loadSource } from "./load-source.mjs";
import { page, table } from "./markdown.mjs";

/** Twelve columns are too wide for a page, so each matrix shows half of them. */
const COLUMNS = 6;

const INTRODUCTION = `This page says what a mobile does with each thing that can arrive, in each state that it can be in. Find the square in
a matrix, and its word under [Results](#results). Where a mobile with \`receivers: 1\` has another result, that follows in
brackets.

"The call" is the mobile's own group call. It has eMLPP level 2, and the mobile's user set it up. The network has the
[default settings](topology.md#network), so the BSS notifies calls of level 1 and higher on the FACCH, and a talker on
the group channel may not send or receive a private text there. Clauses are those of TS 43.068 unless marked 42.068.
"Our choice" marks a result on which the specifications are silent.

\`npx jest e2e/busy-mobile\` plays every square in virtual time, with one receiver and with two.`;

function cell({ word, oneReceiver }) {
  return oneReceiver && oneReceiver.word !== word ? `${word} (${oneReceiver.word})` : word;
}

function matrices(states, rows) {
  const names = Object.keys(states);
  return [names.slice(0, COLUMNS), names.slice(COLUMNS)].map((shown) =>
    table(
      ["", ...shown.map((name) => states[name].title)],
      rows.map(({ title, squares }) => [title, ...shown.map((name) => cell(squares[name]))]),
    ),
  );
}

function legend(rows) {
  const squares = rows.flatMap((row) => Object.values(row.squares));
  const byWord = new Map();
  for (const { word, means, clause } of squares.flatMap((square) => [square, square.oneReceiver ?? square])) {
    if ((byWord.get(word)?.[1] ?? means) !== means) throw new Error(`The result "${word}" has two meanings.`);
    byWord.set(word, [word, means, clause]);
  }
  const sorted = [...byWord.values()].sort(([one], [other]) => one.localeCompare(other, "en"));
  return table(["Result", "Meaning", "Clause"], sorted);
}

const glossary = (heading, entries) =>
  table(
    [heading, "Meaning"],
    entries.map(({ title, means }) => [title, means]),
  );

export async function busyMobilePage(root) {
  const { STATES, FROM_THE_USER, FROM_THE_NETWORK } = await loadSource(root, 'export * from "./e2e/busy-mobile/table"');
  const rows = [...FROM_THE_USER, ...FROM_THE_NETWORK];
  return page("e2e/busy-mobile", [
    "# A busy mobile",
    INTRODUCTION,
    ["## What its user does", matrices(STATES, FROM_THE_USER)],
    ["## What the network sends", matrices(STATES, FROM_THE_NETWORK)],
    ["## Results", legend(rows)],
    ["## States", glossary("State", Object.values(STATES))],
    ["## Arrivals", glossary("Arrival", rows)],
  ]);
}
