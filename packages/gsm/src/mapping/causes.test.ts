import { CauseWords } from "@vgcs/protocol";
import fc from "fast-check";
import * as causes from "./causes";

const ALL = CauseWords;

const PROTOCOLS = {
  BSSMAP: [causes.bssmapCause, causes.causeOfBssmap],
  GCC: [causes.gccCause, causes.causeOfGcc],
  MM: [causes.rejectCause, causes.causeOfReject],
  CC: [causes.ccCause, causes.causeOfCc],
  RP: [causes.rpCause, causes.causeOfRp],
  RR: [causes.rrCause, causes.causeOfRr],
} as const;

const SURVIVORS: Record<keyof typeof PROTOCOLS, string> = {
  BSSMAP: `callControl radioInterfaceFailure equipmentFailure requestedOptionNotAuthorized noRadioResourceAvailable
    preemption congestion noSuchCall networkFailure leftArea`,
  GCC: `unspecified normalClearing radioInterfaceFailure equipmentFailure requestedOptionNotAuthorized userBusy
    congestion notSubscribed noSuchCall notOriginator networkFailure unknownSubscriber`,
  MM: `callControl equipmentFailure requestedOptionNotAuthorized congestion notSubscribed noSuchCall
    authenticationFailure networkFailure timerExpiry unknownSubscriber`,
  CC: ALL.filter((cause) => cause !== "noListeners" && cause !== "leftArea").join(" "),
  RP: `unspecified requestedOptionNotAuthorized congestion notSubscribed noSuchCall authenticationFailure networkFailure
    unknownSubscriber absentSubscriber`,
  RR: "unspecified normalClearing radioInterfaceFailure preemption noSuchCall timerExpiry leftArea",
};

describe.each(Object.keys(PROTOCOLS) as (keyof typeof PROTOCOLS)[])("the causes of %s", (name) => {
  const [write, read] = PROTOCOLS[name];

  it("bring exactly the listed ones back unchanged", () => {
    expect(ALL.filter((cause) => read(write(cause)) === cause)).toEqual(SURVIVORS[name].split(/\s+/));
  });

  it("fit into seven bits, and lose nothing more on a second crossing", () => {
    const property = fc.property(fc.constantFrom(...ALL), (cause) => {
      const crossed = read(write(cause));
      expect(write(cause)).toBeLessThan(0x80);
      expect(read(write(crossed))).toBe(crossed);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

it("reads the codes that Osmocom's programs send", () => {
  expect([0x09, 0x20, 0x61].map(causes.causeOfBssmap)).toEqual(["callControl", "equipmentFailure", "noSuchCall"]);
  expect([16, 20, 23, 33].map(causes.causeOfGcc)).toEqual([
    "normalClearing",
    "userBusy",
    "notOriginator",
    "notSubscribed",
  ]);
  expect(causes.causeOfReject(4)).toBe("unknownSubscriber");
});
