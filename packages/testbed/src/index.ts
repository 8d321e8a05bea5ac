export { deedText, ElementDied, TestbedError } from "./errors";
export {
  type DroppedAction,
  type Failure,
  type Mismatch,
  type On,
  type PartResult,
  RESULTS_FORMAT,
  type Recording,
  type RequirementResult,
  type RuleResult,
  type RunResult,
  type ScenarioResult,
  type Sighting,
  type StepResult,
} from "./results";
export type { ElementStatus, Fault, Handover, Observer, Subject, Testbed } from "./testbed";
