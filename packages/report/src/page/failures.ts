/** What went wrong, and where in the trace. */
import type { TraceLine, TraceMessage } from "@vgcs/protocol";
import { isTraceMessage } from "@vgcs/protocol/browser";
import type { Failure, ScenarioResult } from "@vgcs/testbed";
import { h } from "@vgcs/web/browser";
import { droppedText } from "../dropped";

export interface Located {
  failure: Failure;
  /** The line to open at. */
  index: number;
  /** The lines to mark: the failed step, or the messages that prove a broken rule. */
  marks: number[];
  /** The line of each of the failure's messages that the report has. */
  messages: Map<TraceMessage, number>;
}

const keyOf = ({ from, to, message, fields }: TraceMessage) => JSON.stringify([from, to, message, fields]);

export function locate(failure: Failure, lines: readonly TraceLine[], stepLines: ReadonlyMap<number, number>): Located {
  const messages = new Map<TraceMessage, number>();
  for (const message of failure.messages) {
    const index = lines.findIndex(
      (line) => line.t === message.t && isTraceMessage(line) && keyOf(line) === keyOf(message),
    );
    if (index >= 0) messages.set(message, index);
  }
  const proof = [...messages.values()];
  const step = failure.step === undefined ? undefined : stepLines.get(failure.step);
  if (failure.kind !== "rule" && step !== undefined) return { failure, index: step, marks: [step], messages };
  const index = proof.at(-1) ?? lines.findLastIndex(({ t }) => t <= failure.t);
  return { failure, index: Math.max(0, index), marks: proof, messages };
}

export function failureCard(
  { failure, index, messages }: Located,
  result: ScenarioResult,
  reveal: (index: number) => void,
): HTMLElement {
  const { summary, mismatches, rule, clause, element, log } = failure;
  const step = failure.step === undefined ? undefined : result.steps[failure.step];
  const place = step && `step ${step.index + 1}${step.line === undefined ? "" : `, line ${step.line}`}`;
  const jump = (to: number, text: string) => h("button.link", { type: "button", onclick: () => reveal(to) }, text);
  const named = mismatches.some(({ who }) => who !== undefined);
  const rows = mismatches.map(({ who = "", expected, seen }) =>
    h("tr", {}, named && h("td.who", {}, who), h("td.expected.mono", {}, expected), h("td.seen.mono", {}, seen)),
  );
  const heads = [...(named ? ["Who"] : []), "Expected", "Seen"].map((text) => h("th", {}, text));
  const proof = [...messages].map(([{ from, to, message }, line]) => jump(line, `${from} → ${to} ${message}`));
  return h(
    "article.failure",
    {},
    h(
      "header",
      {},
      h("h3", {}, summary),
      h("span.muted", {}, [element, rule, clause].filter(Boolean).join(" · ")),
      jump(index, place ?? `at ${failure.t.toFixed(1)} ms`),
    ),
    rows.length > 0 && h("table", {}, h("tr", {}, ...heads), ...rows),
    ...(failure.dropped ?? []).map((dropped) =>
      h("p.proof", {}, h("span.muted", {}, "Before"), h("span", {}, droppedText(dropped, result.steps))),
    ),
    proof.length > 0 &&
      h("p.proof", {}, h("span.muted", {}, failure.kind === "rule" ? "Shown by" : "Last messages"), ...proof),
    log && h("pre", {}, log.join("\n")),
  );
}
