import type { Host } from "./host";

/** A change of state that its machine does not declare. It is a bug in the element, and fails the run. */
export class IllegalTransition extends Error {
  override readonly name = "IllegalTransition";

  /** `transition` is its name, as `transitionName` gives it. */
  constructor(readonly transition: string) {
    super(`${transition} is not a legal transition`);
  }
}

/** By name, since a role's bundle has a copy of the class that is not its host's. */
export const isIllegalTransition = (error: unknown): error is IllegalTransition =>
  error instanceof Error && error.name === "IllegalTransition";

/** How a transition is named in errors, and in the explorer's coverage. */
export const transitionName = (machine: string, from: string, to: string): string => `${machine}: ${from} -> ${to}`;

/** The states of one kind of resource, each with the states that may follow it. */
export class StateMachine<const State extends string> {
  constructor(
    readonly name: string,
    private readonly successors: Readonly<Record<State, readonly NoInfer<State>[]>>,
  ) {}

  /** The names of all its legal transitions. */
  get transitions(): string[] {
    const rows = Object.entries<readonly State[]>(this.successors);
    return rows.flatMap(([from, successors]) => successors.map((to) => transitionName(this.name, from, to)));
  }

  /** Checks a change of state, tells the host of it, and returns the new state. */
  step<Next extends State>(host: Pick<Host, "transition">, from: State, to: Next): Next {
    if (!this.successors[from].includes(to)) throw new IllegalTransition(transitionName(this.name, from, to));
    host.transition(this.name, from, to);
    return to;
  }
}
