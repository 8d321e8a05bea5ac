/** The rules, in the order in which they see each line. */
import { agreement } from "./agreement";
import { alerting } from "./alerting";
import { exchanges } from "./answers";
import { arbitration } from "./arbitration";
import { authentication } from "./authentication";
import { callAttributes } from "./call-attributes";
import { causes } from "./causes";
import { cellLoss } from "./cell-loss";
import { cells } from "./cells";
import { ciphering } from "./ciphering";
import { circuits } from "./circuits";
import { clearing } from "./clearing";
import { confirmation } from "./confirmation";
import { dedicatedTalkers } from "./dedicated-talkers";
import { dispatchers } from "./dispatchers";
import { entitlement } from "./entitlement";
import { frames } from "./frames";
import { grants } from "./grants";
import { handovers } from "./handovers";
import { locations } from "./locations";
import { messageRelay } from "./message-relay";
import { muting } from "./muting";
import { oneChannel } from "./one-channel";
import { paging } from "./paging";
import { passing } from "./passing";
import { priorities } from "./priorities";
import { registers } from "./registers";
import { repetitions } from "./repetitions";
import { restoring } from "./restoring";
import { routing } from "./routing";
import { setUps } from "./set-ups";
import { shortMessages } from "./short-messages";
import { subscriberData } from "./subscriber-data";
import { talkerInfo } from "./talker-info";
import { telephony } from "./telephony";
import { terminations } from "./terminations";
import { timers } from "./timers";
import { tokenTimers } from "./token-timers";
import { tokens } from "./tokens";

export const RULE_SETS = {
  uplink: [arbitration],
  all: [
    // What is wrong in a message comes first, so that no element is blamed for believing it.
    frames,
    callAttributes,
    subscriberData,
    routing,
    passing,
    arbitration,
    priorities,
    grants,
    tokens,
    agreement,
    exchanges,
    setUps,
    terminations,
    circuits,
    causes,
    entitlement,
    clearing,
    registers,
    cells,
    dispatchers,
    shortMessages,
    ciphering,
    alerting,
    cellLoss,
    dedicatedTalkers,
    oneChannel,
    authentication,
    confirmation,
    talkerInfo,
    muting,
    paging,
    telephony,
    messageRelay,
    locations,
    restoring,
    handovers,
    timers,
    tokenTimers,
    repetitions,
  ],
};
