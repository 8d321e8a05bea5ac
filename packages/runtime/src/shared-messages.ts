/** What passes between a runner and the process in which it runs many built-in elements. `id` names one life of one. */
import type { NodeConfig } from "./config";

export type SharedOrder =
  | { id: number; kind: "start"; config: NodeConfig; token?: string }
  /** After `crash` the element's peers are not told. */
  | { id: number; kind: "crash" | "close" };

/** `code` is what a process of its own would have exited with. */
export type SharedEvent = { id: number; kind: "log"; line: string } | { id: number; kind: "ended"; code: number };
