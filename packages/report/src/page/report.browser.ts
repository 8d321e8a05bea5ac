/** The script of `report.html`. */
import { isTraceMessage } from "@vgcs/protocol/browser";
import { fill, h, pageData, themeButton } from "@vgcs/web/browser";
import { rowDetails } from "../ladder/details";
import { counted, timeSpanText } from "../ladder/labels";
import { endOfStartUp } from "../ladder/model";
import { Ladder } from "../ladder/view";
import { HOST_WORDS, type ReportData, STATUS_WORDS } from "./data";
import { failureCard, locate } from "./failures";
import { StepList } from "./steps";
import { Timeline } from "./timeline";

const { header, lines, omitted, result, recordings } = pageData<ReportData>();

/** The line at which each step began. */
const stepLines = new Map<number, number>();
for (const [index, line] of lines.entries()) {
  if (!isTraceMessage(line) && line.event === "step") stepLines.set(Number(line.index), index);
}
const stepsInOrder = [...stepLines];
const stepAt = (index: number) => stepsInOrder.findLast(([, line]) => line <= index)?.[0];
const failures = result.failures.map((failure) => locate(failure, lines, stepLines));
const startUpEnd = omitted > 0 ? 0 : endOfStartUp(lines);

const details = h(
  "section.details.unused",
  { "aria-label": "Details", "aria-live": "polite" },
  h("p.muted", {}, "Choose a message to see its fields and its clause."),
  h("p.muted", {}, "↑ ↓ move, [ ] go from step to step, / searches. Click a column's name to follow that element."),
);
const timeline = new Timeline();
const steps = new StepList(result.steps, openStep);
let selected = -1;
const ladder: Ladder = new Ladder(header, {
  startUpEnd,
  marked: new Set(failures.flatMap(({ marks }) => marks)),
  uplink: timeline.observer,
  onView: (first, last) => timeline.showWindow(first.line.t, last.line.t),
  onSelect(row) {
    selected = row.index;
    details.classList.remove("unused");
    fill(details, rowDetails(row, ladder.model.parties));
    steps.show(stepAt(row.index));
  },
});

function openStep(step: number): void {
  const index = stepLines.get(step);
  // An action's messages follow it. An expectation is about those before it.
  if (index !== undefined) ladder.reveal(index, result.steps[step]?.text.startsWith("expect") ? 0.75 : 0);
}

function topBar(): HTMLElement {
  const { status, name, file, on, seed, runs, covers, durationMs, folder } = result;
  const facts = [
    file?.split(/[\\/]/).at(-1),
    HOST_WORDS[on],
    seed !== undefined && `seed ${seed}`,
    runs > 1 && counted(runs, "run"),
    `took ${timeSpanText(durationMs)}`,
    covers.length > 0 && `covers ${covers.join(", ")}`,
  ];
  return h(
    "header.topbar",
    {},
    h(`span.badge.${status}`, {}, STATUS_WORDS[status]),
    h("div.title", {}, h("h1", {}, name), h("p.muted", {}, facts.filter(Boolean).join(" · "))),
    h("a", { href: "trace.pcap" }, "trace.pcap"),
    folder !== undefined && h("a", { href: "../index.html" }, "All scenarios"),
    themeButton(),
  );
}

function recordingList(): HTMLElement {
  const players = recordings.map(({ by, t, wav }) => {
    const caption = `What ${by} heard, from ${t.toFixed(1)} ms`;
    const player = h("audio", { controls: true, "aria-label": caption, src: `data:audio/wav;base64,${wav}` });
    return h("figure", {}, h("figcaption", {}, caption), player);
  });
  return h("section.recordings", {}, h("h2", {}, "Recordings"), ...players);
}

const notices = [
  result.reason,
  omitted > 0 && `The first ${counted(omitted, "line")} are left out here. trace.jsonl and trace.pcap have them all.`,
].flatMap((text) => (text ? h("p.notice", {}, text) : []));
const cards = failures.map((located) => failureCard(located, result, (index) => ladder.reveal(index, 0.6)));

fill(
  document.body,
  topBar(),
  h("aside", {}, h("h2", {}, "Steps"), steps.element, recordings.length > 0 && recordingList(), details),
  h(
    "main",
    {},
    ...notices,
    cards.length > 0 && h("section.failures", { "aria-label": "Failures" }, ...cards),
    timeline.element,
    ladder.element,
  ),
);
ladder.append(lines);
timeline.draw(ladder.model.parties, lines[startUpEnd]?.t ?? 0, lines.at(-1)?.t ?? 0, (index) => ladder.goTo(index));
if (failures[0]) ladder.reveal(failures[0].index, 0.75);

document.addEventListener("keydown", (event) => {
  if (event.target instanceof HTMLSelectElement || event.metaKey || (event.ctrlKey && !event.altKey)) return;
  if (event.target instanceof HTMLInputElement && event.target.type === "search") return;
  if (event.key === "/") ladder.focusSearch();
  else if (event.key === "]") openStep((stepAt(selected) ?? -1) + 1);
  else if (event.key === "[") openStep(stepAt(selected - 1) ?? 0);
  else return;
  event.preventDefault();
});
