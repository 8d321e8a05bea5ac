/** The state machines of a BSS, for the explorer's coverage. */
import type { StateMachine } from "@vgcs/element";
import { RADIO_LINK } from "./radio-link";
import { TOKEN } from "./tokens";
import { TURNS } from "./turn";

export const BSS_MACHINES: readonly Pick<StateMachine<string>, "name" | "transitions">[] = [
  ...Object.values(TURNS),
  TOKEN,
  RADIO_LINK,
];
