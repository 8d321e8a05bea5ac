/** TCAP dialogues (Q.773), which the testbed's wire does without. */
import { RecentMap } from "@vgcs/protocol";
import { ber, type Hex, uint } from "./octets";

/** A MAP application context and its version. */
export type Context = readonly [name: number, version: number];

export const invoke = (id: number, operation: number, argument: Hex): Hex =>
  ber("a1", ber("02", uint(id)), ber("02", uint(operation)), argument);

export const result = (id: number, operation: number, value: Hex): Hex =>
  ber("a2", ber("02", uint(id)), ber("30", ber("02", uint(operation)), value));

export const error = (id: number, code: number, parameter?: Hex): Hex =>
  ber("a3", ber("02", uint(id)), ber("02", uint(code)), parameter);

const portion = (pdu: Hex): Hex => ber("6b", ber("28", "060700118605010101", ber("a0", pdu)));
const contextName = ([name, version]: Context): Hex =>
  `80020780${ber("a1", ber("06", "0400000100", uint(name), uint(version)))}`;
const ACCEPTED = "a203020100a305a103020100";

class Dialogue {
  /** The invoke ID of the operation whose result will end the dialogue. */
  pending = 1;
  private state: "begun" | "open" | "ended" = "begun";
  private invokes = 1;

  /** The opener's transaction ID is `id`, and its peer's the next number. */
  constructor(
    private readonly opener: string,
    private readonly id: number,
    private readonly context: Context,
  ) {}

  nextInvoke(): number {
    this.invokes = (this.invokes % 126) + 1;
    return this.invokes === this.pending ? this.nextInvoke() : this.invokes;
  }

  begin(component: Hex): Hex {
    return ber("62", ber("48", uint(this.id, 4)), portion(ber("60", contextName(this.context))), ber("6c", component));
  }

  continue(from: string, component: Hex): Hex {
    const message = ber("65", ber("48", this.own(from)), this.destination(from), this.response(), ber("6c", component));
    if (this.state === "begun") this.state = "open";
    return message;
  }

  end(from: string, components: Hex): Hex {
    const message = ber("64", this.destination(from), this.response(), ber("6c", components));
    this.state = "ended";
    return message;
  }

  abort(from: string): Hex {
    this.state = "ended";
    return ber("67", this.destination(from), portion(ber("64", "800100")));
  }

  /** The first answer accepts the context. One that crosses the end names it again, or Wireshark would not see MAP. */
  private response(): Hex | undefined {
    return this.state === "open" ? undefined : portion(ber("61", contextName(this.context), ACCEPTED));
  }

  private own(from: string): Hex {
    return uint(from === this.opener ? this.id : this.id + 1, 4);
  }

  private destination(from: string): Hex {
    return ber("49", uint(from === this.opener ? this.id + 1 : this.id, 4));
  }
}

export class Dialogues {
  private readonly known = new RecentMap<string, Dialogue>();
  private opened = 0;

  /** `subject` tells apart the dialogues of one context between the same two elements. */
  open(from: string, to: string, context: Context, subject: string): Dialogue {
    return this.known.set(keyOf(from, to, context, subject), new Dialogue(from, 2 * this.opened++ + 1, context));
  }

  /** A trace may begin in the middle of a dialogue. */
  find(from: string, to: string, context: Context, subject: string): Dialogue {
    const key = keyOf(from, to, context, subject);
    const dialogue = this.known.get(key);
    return dialogue ? this.known.set(key, dialogue) : this.open(to, from, context, subject);
  }
}

const keyOf = (one: string, other: string, [name]: Context, subject: string): string =>
  `${one < other ? `${one} ${other}` : `${other} ${one}`} ${name} ${subject}`;
