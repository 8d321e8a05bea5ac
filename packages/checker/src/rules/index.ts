/** The rules, in the order in which they see each line. */
import { agreement } from "./agreement";
import { alerting } from "./alerting";
import { answers } from "./answers";
import { arbitration } from "./arbitration";
import { causes } from "./causes";
import { cellLoss } from "./cell-loss";
import { cells } from "./cells";
import { ciphering } from "./ciphering";
import { circuits } from "./circuits";
import { clearing } from "./clearing";
import { dedicatedTalkers } from "./dedicated-talkers";
import { dispatchers } from "./dispatchers";
import { entitlement } from "./entitlement";
import { grants } from "./grants";
import { oneChannel } from "./one-channel";
import { priorities } from "./priorities";
import { registers } from "./registers";
import { shortMessages } from "./short-messages";
import { terminations } from "./terminations";
import { tokens } from "./tokens";

export const RULE_SETS = {
  uplink: [arbitration],
  all: [
    arbitration,
    priorities,
    grants,
    tokens,
    agreement,
    answers,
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
  ],
};
