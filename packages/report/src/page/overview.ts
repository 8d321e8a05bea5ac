/** `index.html`: a whole run. It needs no script. */
import { printable } from "@vgcs/inputs";
import type { TraceMessage } from "@vgcs/protocol";
import type { PartResult, RequirementResult, RuleResult, RunResult, ScenarioResult } from "@vgcs/testbed";
import { type Markup, markup, pageHtml } from "@vgcs/web";
import { counted, timeSpanText } from "../ladder/labels";
import { timedText } from "../text";
import { HOST_WORDS, STATUS_WORDS } from "./data";
import css from "./overview.css?text";

const badge = (status: keyof typeof STATUS_WORDS) =>
  markup`<span class="badge ${status}">${STATUS_WORDS[status]}</span>`;

function link({ folder }: ScenarioResult, file: string, text: string): Markup | undefined {
  return folder === undefined ? undefined : markup`<a href="./${encodeURIComponent(folder)}/${file}">${text}</a>`;
}

/** The first failure on one line, or the reason why the scenario was not judged. */
function whyNot({ failures: [failure], reason }: ScenarioResult): string | undefined {
  if (!failure) return reason;
  const [first] = failure.mismatches;
  const step = failure.step === undefined ? "" : `Step ${failure.step + 1}: `;
  const detail = first
    ? ` ${first.who ? `${first.who}: expected` : "Expected"} ${first.expected}; seen ${first.seen}`
    : "";
  return `${step}${failure.summary.replace(/\.?$/, ".")}${detail}`;
}

function scenarioRow(scenario: ScenarioResult): Markup {
  const { name, status, covers, messages, durationMs } = scenario;
  const why = whyNot(scenario);
  return markup`<tr><td>${badge(status)}</td>
<td>${link(scenario, "report.html", name) ?? name}${why && markup`<p class="why ${status}">${why}</p>`}</td>
<td class="muted">${covers.map((id) => markup`<span class="id">${id}</span> `)}</td>
<td class="number">${messages.toLocaleString("en")}</td><td class="number">${timeSpanText(durationMs)}</td>
<td>${link(scenario, "trace.pcap", "pcap")}</td></tr>`;
}

const listing = (messages: readonly TraceMessage[]) =>
  messages.length > 0 && markup`<pre>${messages.map((line) => printable(timedText(line))).join("\n")}</pre>`;

function partItem({ part, element, area, messages, scenario, reason }: PartResult, run: RunResult): Markup {
  const where = run.scenarios[scenario ?? -1];
  if (!where)
    return markup`<li class="notTestable">Not seen: ${part}${reason !== part && markup`<p class="why">${reason}</p>`}</li>`;
  const place =
    area && !part.startsWith("in ") && markup`, in ${area === "anchor" ? "the anchor's" : "a relay's"} area`;
  return markup`<li class="passed"><b>${element}</b>, ${part}${place}
<span class="muted">(${link(where, "report.html", where.name) ?? where.name})</span>${listing(messages)}</li>`;
}

/** What a foreign element did to earn or break a requirement. A failure is shown open. */
function evidence({ status, parts, messages = [], command }: RequirementResult, run: RunResult): Markup | undefined {
  if (!parts || status === "notApplicable") return undefined;
  const items = parts.length > 0 && markup`<ol>${parts.map((part) => partItem(part, run))}</ol>`;
  const repeat =
    command !== undefined && markup`<p class="muted">Repeat it alone:</p><pre class="command">${command}</pre>`;
  return markup`<details${status === "failed" && markup` open`}><summary>Messages</summary>${listing(messages)}${items}${repeat}</details>`;
}

function requirementRow(requirement: RequirementResult, run: RunResult): Markup {
  const { id, clause, title, status, reason, scenarios } = requirement;
  const links = scenarios.flatMap((index) => {
    const scenario = run.scenarios[index];
    if (!scenario) return [];
    const name = link(scenario, "report.html", scenario.folder ?? "") ?? scenario.name;
    return markup`<li class="${scenario.status}" title="${STATUS_WORDS[scenario.status]}: ${scenario.name}">${name}</li>`;
  });
  return markup`<tr><td>${badge(status)}</td><td class="id"><b>${id}</b></td>
<td>${title}${reason && markup`<p class="why ${status}">${reason}</p>`}${evidence(requirement, run)}</td>
<td class="muted">${clause}</td><td><ul>${links}</ul></td></tr>`;
}

function ruleRow({ rule, clause, occasions, violations }: RuleResult): Markup {
  const result =
    violations > 0
      ? badge("failed")
      : occasions > 0
        ? badge("passed")
        : markup`<span class="badge skipped">Not judged</span>`;
  return markup`<tr><td>${result}</td><td class="id">${rule}</td><td class="muted">${clause}</td>
<td class="number">${occasions.toLocaleString("en")}</td><td class="number">${violations}</td></tr>`;
}

export function overviewHtml(run: RunResult): string {
  const { counts, scenarios, requirements, foreign, role, rules = [] } = run;
  const tile = (value: string | number, caption: string, tone = "") =>
    markup`<div class="card ${tone}"><b>${value}</b><span>${caption}</span></div>`;
  const unusual = (["error", "notTestable", "skipped"] as const).filter((status) => counts[status] > 0);
  const held = requirements.filter(({ status }) => status === "passed").length;
  const isBad = ({ status }: ScenarioResult) => Number(status === "failed" || status === "error");
  const verdict = run.ok ? "passed" : counts.failed > 0 ? "failed" : counts.error > 0 ? "error" : "skipped";
  const applicable = requirements.filter(({ status }) => status !== "notApplicable").length;
  const subject = role === undefined ? HOST_WORDS[run.on] : `against your ${role}`;
  const title = `${counted(scenarios.length, "scenario")} ${subject}`;
  const scenarioTable = markup`<h2>Scenarios</h2><div class="card"><table id="scenarios">
<thead><tr><th>Result</th><th>Scenario</th><th>Covers</th><th class="number">Messages</th><th class="number">Took</th><th>Capture</th></tr></thead>
<tbody>${scenarios.toSorted((a, b) => isBad(b) - isBad(a)).map(scenarioRow)}</tbody></table></div>`;
  const requirementTable =
    requirements.length > 0 &&
    markup`<h2>Requirements</h2><div class="card"><table id="requirements">
<thead><tr><th>Result</th><th>ID</th><th>Behaviour</th><th>Clause</th><th>Scenarios</th></tr></thead>
<tbody>${requirements.map((requirement) => requirementRow(requirement, run))}</tbody></table></div>`;
  const ruleTable =
    rules.length > 0 &&
    markup`<h2>Rules</h2><div class="card"><table id="rules">
<thead><tr><th>Result</th><th>Rule</th><th>Clause</th><th class="number">Occasions</th><th class="number">Violations</th></tr></thead>
<tbody>${rules.map(ruleRow)}</tbody></table></div>`;
  const body = markup`<header class="topbar">${badge(verdict)}<h1>${title}</h1>
<span class="muted">${run.startedAt.replace(/T(.{8}).*/, " $1 UTC")}</span>
${foreign.length > 0 && markup`<span class="badge warn">Foreign: ${foreign.join(", ")}</span>`}
<span class="spacer"></span>${requirements.length > 0 && markup`<a href="#requirements">Requirements</a>`}
<a href="results.json">results.json</a><a href="junit.xml">junit.xml</a></header>
<main class="document"><div class="tiles">
${tile(counts.passed, "passed", counts.passed > 0 ? "passed" : "")}
${tile(counts.failed, "failed", counts.failed > 0 ? "failed" : "")}
${unusual.map((status) => tile(counts[status], STATUS_WORDS[status].toLowerCase(), status))}
${requirements.length > 0 && tile(`${held} of ${applicable}`, `${role === undefined ? "covered" : "applicable"} requirements hold`)}
${tile(scenarios.reduce((sum, { messages }) => sum + messages, 0).toLocaleString("en"), "messages")}
${tile(timeSpanText(run.durationMs), "in all")}</div>
${run.noVerdict && markup`<p class="why error">No verdict: ${run.noVerdict}.</p>`}
${role === undefined ? [scenarioTable, requirementTable] : [requirementTable, scenarioTable]}${ruleTable}</main>`;
  return pageHtml({ title: `${STATUS_WORDS[verdict]}: ${title}`, css, body });
}
