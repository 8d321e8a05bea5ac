/** The table by requirement. With a foreign element, a verdict is about what that element did. */
import { REQUIREMENTS } from "@vgcs/inputs";
import type { Role } from "@vgcs/protocol";
import type { PartResult, RequirementResult, ScenarioResult } from "@vgcs/testbed";
import { type Part, partsIn } from "../credit/parts";

type Verdict = Pick<RequirementResult, "status" | "reason" | "parts" | "messages">;

/** What is under test, if that is not the testbed's own network. */
export interface Candidate {
  roles: readonly Role[];
  /** The parts that it must all be seen to play. Without this, any one part of its roles earns a requirement. */
  demanded?(requirement: string): Part[];
  /** Why no scenario could show a part. */
  whyUnseen?(part: Part): string | undefined;
}

/** A scenario that expects nothing shows nothing. One with unseen fields still shows what it could see. */
const isEvidence = ({ failures, expectations = 0, status }: ScenarioResult): boolean =>
  failures.length === 0 && expectations > 0 && status !== "skipped";

function whyNot(own: readonly ScenarioResult[]): string {
  const reasons = own.map(({ reason, failures, name }) => reason ?? failures[0]?.summary ?? `${name} expects nothing`);
  return [...new Set(reasons.map((reason) => reason.split(/\n|\. The end of/)[0]))].join("; ");
}

function failure(own: readonly ScenarioResult[]): Verdict | undefined {
  const failed = own.find(({ status }) => status === "failed");
  // A broken rule names the deed, where a failed step shows only its effect.
  const cause = failed?.failures.find(({ kind }) => kind === "rule") ?? failed?.failures[0];
  return failed && { status: "failed", reason: `${failed.name}: ${cause?.summary}`, messages: cause?.messages };
}

function ofOwnNetwork(own: readonly ScenarioResult[]): Verdict {
  const earned = own.some((scenario) => scenario.status === "passed" && isEvidence(scenario));
  return failure(own) ?? (earned ? { status: "passed" } : { status: "notTestable", reason: whyNot(own) });
}

function ofCandidate(id: string, results: readonly ScenarioResult[], candidate: Candidate): Verdict {
  const { roles } = candidate;
  const own = results.filter(({ covers }) => covers.includes(id));
  const known = roles.every((role) => partsIn(id, role));
  const wanted = candidate.demanded?.(id) ?? roles.flatMap((role) => partsIn(id, role) ?? []);
  if (known && wanted.length === 0) {
    return { status: "notApplicable", reason: `the role ${roles.join(" or ")} has no part in it` };
  }
  const played = results.flatMap((result, scenario) =>
    (isEvidence(result) ? (result.played ?? []) : [])
      .filter(({ requirement }) => requirement === id)
      .map(({ requirement: _, ...sighting }): PartResult => ({ ...sighting, scenario })),
  );
  const firsts = played.filter(
    (one, at) => played.findIndex(({ part, area }) => part === one.part && area === one.area) === at,
  );
  const lacking = wanted.filter(({ text }) => !played.some(({ part }) => part === text));
  const missing = lacking.map((part): PartResult => {
    if (part.clauses.length === 0) return { part: part.text, messages: [], reason: part.text };
    const reason = candidate.whyUnseen?.(part) ?? (own.some(isEvidence) ? undefined : whyNot(own));
    return { part: part.text, messages: [], reason: reason ?? `no scenario showed that the element ${part.text}` };
  });
  const parts = [...firsts, ...missing];
  const failed = failure(own);
  if (failed) return { ...failed, parts: firsts };
  if (played.length > 0 && (missing.length === 0 || !candidate.demanded)) return { status: "passed", parts };
  const reasons = [...new Set(missing.map(({ reason }) => reason))].join("; ");
  const idle = own.some(isEvidence) ? "no foreign element sent a message in its scenarios" : whyNot(own);
  return { status: "notTestable", reason: reasons || idle, parts };
}

/** For each of these requirements: the specification's in their order, then the user's own. */
export function requirementResults(
  results: readonly ScenarioResult[],
  ids: readonly string[] = results.flatMap(({ covers }) => covers),
  candidate?: Candidate,
): RequirementResult[] {
  const listed = new Map(REQUIREMENTS.map((requirement) => [requirement.id, requirement]));
  return [...new Set([...listed.keys(), ...ids])]
    .filter((id) => ids.includes(id))
    .map((id) => {
      const scenarios = results.flatMap(({ covers }, index) => (covers.includes(id) ? [index] : []));
      const own = results.filter(({ covers }) => covers.includes(id));
      const verdict = candidate ? ofCandidate(id, results, candidate) : ofOwnNetwork(own);
      return { id, clause: listed.get(id)?.clause, title: listed.get(id)?.title, scenarios, ...verdict };
    });
}
