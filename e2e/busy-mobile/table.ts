/** The whole table, from which both the test and docs/busy-mobile.md are made. */
import { CHOICE_OF_CALL } from "./rows/choice-of-call";
import { CELL_FAILURE, MOVES } from "./rows/coverage";
import { OTHER_CALLS } from "./rows/other-calls";
import { OWN_CALL } from "./rows/own-call";
import { OWN_TRAFFIC, PAGING } from "./rows/point-to-point";
import { TALK_KEY } from "./rows/talk-key";
import type { Row } from "./types";

export { STATES } from "./states";

export const FROM_THE_USER: Row[] = [...TALK_KEY, ...CHOICE_OF_CALL, ...OWN_TRAFFIC, ...MOVES];
export const FROM_THE_NETWORK: Row[] = [...OTHER_CALLS, ...OWN_CALL, ...PAGING, CELL_FAILURE];
