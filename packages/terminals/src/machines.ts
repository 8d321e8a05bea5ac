/** The state machines of the terminals, for the explorer's coverage. */
import { ACTIVITY, COVERAGE } from "./mobile/activity";
import { LINK } from "./mobile/radio-link";
import { ATTEMPT } from "./mobile/uplink-attempt";
import { TELEPHONE } from "./phone/call-control";
import { SMS_SENDER } from "./sms/sms-sender";

export const TERMINAL_MACHINES = [ACTIVITY, COVERAGE, LINK, ATTEMPT, TELEPHONE, SMS_SENDER];
