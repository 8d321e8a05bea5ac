/** What an element may leave unclaimed, with `--without`. */
import { REQUIREMENTS, type Scenario, selectRequirements } from "@vgcs/inputs";
import { mapValues, recast, underOneMsc } from "./recast";

export interface Feature {
  name: string;
  /** The requirements that cannot be met without it. */
  requirements: readonly string[];
  /**
   * Finds the feature in a message or an action, written as in a flow line, and in the text of a part. A scenario in
   * which the element meets it is left out.
   */
  shows: RegExp;
  /** Takes it out of the network. Gives nothing if the scenario's steps cannot do without it. */
  remove?(scenario: Scenario): Scenario | undefined;
}

const IDS = REQUIREMENTS.map(({ id }) => id);
const ids = (words: string) => selectRequirements(words.split(" "), IDS);

const TOKENS = "SEC-4 SEC-5 SEC-6 SEC-7 SEC-8";
const GROUP_SMS = "VGCS_SMS|FOR_VGCS|GCR_SMS|SIGNALLING.* shortMessage";

export const FEATURES: readonly Feature[] = [
  {
    name: "talkerPriorities",
    requirements: ids(`PRI-1 PRI-2 PRI-3 PRI-4 PRI-5 PRI-6 PRI-8 PRI-9 PRI-10 DIS-10 ${TOKENS}`),
    shows: /PRIORITY_UPLINK_REQUEST|EMERGENCY_RESET|privileged$|talkerPriority=(privileged|emergency)| emergency/,
    remove: (scenario) => recast(scenario, { changes: { network: { talkerPriorities: false } } }),
  },
  { name: "emergencyReset", requirements: ids("PRI-9 PRI-10"), shows: /EMERGENCY_RESET/ },
  { name: "priorityOnRach", requirements: ids(`PRI-2 ${TOKENS}`), shows: /PRIORITY_UPLINK_REQUEST/ },
  {
    name: "priorityOnGroupChannel",
    requirements: ids("PRI-3"),
    shows: /priorityAccess=groupChannel|gets UPLINK_ACCESS emergencyReset/,
  },
  {
    name: "talkerInfo",
    requirements: ids("PRI-11"),
    shows: /talkerInfo=/,
    remove: (scenario) => {
      const subscribers = mapValues(scenario.topology.document.subscribers, () => ({ info: null }));
      return recast(scenario, { changes: { subscribers } });
    },
  },
  {
    name: "ciphering",
    requirements: ids(`SEC-2 SEC-3 ${TOKENS}`),
    shows: /keyNumber|smsConfidentiality| ciphered$/,
    remove: (scenario) => {
      const groupCalls = mapValues(scenario.topology.document.groupCalls, () => ({ ciphered: null }));
      return recast(scenario, { changes: { network: { ciphering: false }, groupCalls } });
    },
  },
  { name: "groupSms", requirements: ids("SMS-1 SMS-2 SMS-3 SMS-4 SMS-5 SMS-6"), shows: new RegExp(GROUP_SMS) },
  { name: "sms", requirements: ids("SMS NOT-13"), shows: new RegExp(`${GROUP_SMS}|RP_DATA|_SM\\b|MESSAGE_TRANSFER`) },
  {
    name: "relay",
    requirements: ids("CALL-2 CALL-3 CALL-6 CALL-12 CALL-13 UP-2"),
    shows: /relay's area|(IAM|ANM|REL) [^,]*with the msc|_GROUP_CALL_(END_)?SIGNAL|PREPARE_GROUP_CALL/,
    remove: underOneMsc,
  },
  {
    name: "dispatchers",
    requirements: ids("DIS"),
    shows: /with the dispatcher|_RES dispatchers$/,
    remove: (scenario) => {
      const groupCalls = mapValues(scenario.topology.document.groupCalls, () => ({ dispatchers: null }));
      return recast(scenario, { changes: { groupCalls, dispatchers: null } });
    },
  },
  { name: "telephony", requirements: ids("NOT-5"), shows: /CC_SETUP|START_DTMF|reason=call/ },
  { name: "speech", requirements: ids("DIS-3 DIS-6 DIS-7 DIS-8"), shows: /^action (speak|dtmf)/ },
  { name: "handover", requirements: ids("NOT-14"), shows: /HANDOVER_| handover/ },
  { name: "channelsOnDemand", requirements: ids("NOT-7 NOT-8"), shows: /onDemand|NOTIFICATION_RESPONSE/ },
  { name: "immediateSetUp", requirements: ids("CALL-15"), shows: /(?<! or )IMMEDIATE_SETUP/ },
];
