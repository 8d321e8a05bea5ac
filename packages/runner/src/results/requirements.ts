import { REQUIREMENTS } from "@vgcs/inputs";
import type { RequirementResult, ScenarioResult } from "@vgcs/testbed";

/** The requirements that these scenarios cover: the specification's in their order, then the user's own. */
export function requirementResults(results: readonly ScenarioResult[]): RequirementResult[] {
  const covered = new Set(results.flatMap(({ covers }) => covers));
  const listed = new Map(REQUIREMENTS.map((requirement) => [requirement.id, requirement]));
  return [...new Set([...listed.keys(), ...covered])]
    .filter((id) => covered.has(id))
    .map((id) => {
      const scenarios = results.flatMap(({ covers }, index) => (covers.includes(id) ? [index] : []));
      const own = results.filter(({ covers }) => covers.includes(id));
      const about = { id, clause: listed.get(id)?.clause, title: listed.get(id)?.title, scenarios };
      const failed = own.find(({ status }) => status === "failed");
      if (failed) return { ...about, status: "failed", reason: `${failed.name}: ${failed.failures[0]?.summary}` };
      if (own.some(({ status }) => status === "passed")) return { ...about, status: "passed" };
      const reasons = own.map(({ reason, failures }) => reason ?? failures[0]?.summary);
      return { ...about, status: "notTestable", reason: [...new Set(reasons)].join("; ") };
    });
}
