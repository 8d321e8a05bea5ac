/** The state machines of a BSS, for the explorer's coverage. */
import { RADIO_LINK } from "./radio-link";
import { TOKEN } from "./tokens";
import { TURNS } from "./turn";

export const BSS_MACHINES = [...Object.values(TURNS), TOKEN, RADIO_LINK];
