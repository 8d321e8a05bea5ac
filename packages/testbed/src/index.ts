export { ElementDied, TestbedError } from "./errors";
export {
  type Failure,
  type Mismatch,
  type On,
  RESULTS_FORMAT,
  type Recording,
  type RequirementResult,
  type RunResult,
  type ScenarioResult,
  type StepResult,
} from "./results";
export type { ElementStatus, Fault, Handover, Observer, Subject, Testbed } from "./testbed";
