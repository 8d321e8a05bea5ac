/** Every state machine of the short message elements, so that a tool can list the transitions that a run has not reached. */
import { RECIPIENT_QUEUE } from "./recipient-queue";

export const SMS_MACHINES = [RECIPIENT_QUEUE];
