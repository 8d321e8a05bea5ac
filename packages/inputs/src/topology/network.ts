/** The network's settings, with their defaults. */
import type { Millis, NetworkSettings, Timers } from "@vgcs/protocol";
import { addressText } from "../reader/scalars";
import { dictionary } from "./dictionary";
import type { NetworkKeys } from "./shape";
import { bssmapCodes } from "./standard";
import type { Topology } from "./types";

const TIMERS: Timers = {
  txx: 3000,
  t1: 5000,
  t2: 5000,
  tbb: 500,
  ttv: 1000,
  notification: 1000,
  facchNotification: 2000,
  radioLoss: 1000,
  linkLoss: 2000,
  uplinkReply: 1000,
  interDigit: 2000,
};

/** The ranges that TS 43.068 gives. It leaves the values of its other timers to the operator. */
const TIMER_RANGES = [
  { timer: "facchNotification", least: 1000, most: 5000, clause: "TS 43.068 11.3.1.3 b, NOTE 3a" },
] as const;

const DTMF = { startTalking: "1*", stopTalking: "0*", terminate: "#9" };

const NETWORK: NetworkSettings = {
  mcc: "001",
  mnc: "01",
  countryCode: "49",
  ndc: "1835",
  groupCallPrefix: "50",
  talkerPriorities: true,
  priorityAccess: "rach",
  talkerChannel: "group",
  radio: "ideal",
  frameLoss: 0,
  timers: TIMERS,
  notifyFromPriority: "1",
  dtmf: DTMF,
  sms: { confidentiality: true, privacy: true, pointToPoint: true },
  authentication: "beforeConnect",
  authenticateTalkers: "once",
  supraPlmnGroups: [],
  alwaysActiveGroups: [],
};

export const NEEDS_CIPHERING = "this needs ciphering, and network.ciphering is false: leave one of them out";

export const DEFAULT_KEY_SEED = "vgcs-testbed";

function withDefaults<T extends object>(defaults: T, given: NoInfer<Partial<T>> = {}): T {
  const values = { ...defaults };
  for (const key of Object.keys(defaults) as (keyof T)[]) values[key] = given[key] ?? defaults[key];
  return values;
}

/** The anchor acts as soon as a sequence is complete, so none may begin another. */
function checkDtmf(dtmf: NetworkSettings["dtmf"], given: NetworkKeys["dtmf"]): void {
  const keys = ["startTalking", "stopTalking", "terminate"] as const;
  const usable = keys.filter((key) => given?.[key] !== undefined || !given?.$.find(key));
  for (const [index, a] of usable.entries()) {
    for (const b of usable.slice(index + 1)) {
      if (!dtmf[a].startsWith(dtmf[b]) && !dtmf[b].startsWith(dtmf[a])) continue;
      const clash = dtmf[a] === dtmf[b] ? "are equal" : "cannot be told apart, since one begins the other";
      given?.$.at(given[b] ? b : a).fail(`${a} "${dtmf[a]}" and ${b} "${dtmf[b]}" ${clash}: change one`);
    }
  }
}

/** A timer outside its range is no error, since a lab may want to test just that. */
function checkTimers(timers: Timers, given: NetworkKeys["timers"]): void {
  const shown = (time: Millis) => (time % 1000 === 0 ? `${time / 1000}s` : `${time}ms`);
  for (const { timer, least, most, clause } of TIMER_RANGES) {
    if (timers[timer] >= least && timers[timer] <= most) continue;
    const range = `the range of ${shown(least)} to ${shown(most)} (${clause})`;
    given?.$.at(timer).warn(`${shown(timers[timer])} is outside ${range}, and is used as given`);
  }
}

export function networkSettings(given: NetworkKeys): NetworkSettings {
  const network = withDefaults(NETWORK, {
    ...given,
    bssmapCodes: undefined,
    timers: withDefaults(TIMERS, given.timers),
    dtmf: withDefaults(DTMF, given.dtmf),
    sms: withDefaults(NETWORK.sms, given.sms),
  });
  // TS 43.068 7.2 ii: the group channel's uplink must stay free for priority requests.
  if (network.priorityAccess === "groupChannel") network.talkerChannel = "dedicated";
  if (given.ciphering === false) {
    // A message would wait for ever for a ciphered channel.
    if (given.sms?.confidentiality) given.sms.$.at("confidentiality").fail(NEEDS_CIPHERING);
    network.ciphering = network.sms.confidentiality = false;
  }
  if (network.frameLoss > 0 && network.radio === "ideal") {
    given.$?.at("frameLoss").fail("an ideal radio loses no frames: add `radio: gsm`");
  }
  const codes = bssmapCodes(given);
  if (codes) network.bssmapCodes = codes;
  checkTimers(network.timers, given.timers);
  checkDtmf(network.dtmf, given.dtmf);
  return network;
}

export function serviceCentre({ sms }: NetworkKeys): Topology["serviceCentre"] {
  const accounts = (sms?.smpp?.accounts ?? []).map(
    ({ key, value }) => [key, { password: value?.password ?? "", number: value?.number ?? "" }] as const,
  );
  return {
    validity: sms?.validity ?? 24 * 3_600_000,
    capacity: sms?.capacity ?? 100_000,
    database: sms?.database,
    smpp: sms?.smpp && {
      address: addressText(sms.smpp.address ?? { host: "127.0.0.1", port: 2775 }),
      accounts: dictionary(accounts),
    },
  };
}
