import type { HlrContext } from "./hlr";
import { SmsRouting } from "./sms-routing";

const ANNA = { imsi: "00101", msisdn: "4911" };
const ALERT = { type: "ALERT_SERVICE_CENTRE", msisdn: ANNA.msisdn };

function open(location: { msc?: string; sequence: number }) {
  const sent: object[] = [];
  const routing = new SmsRouting({
    host: { send: (_peer, message) => sent.push(message) },
    provisioning: { smsGmsc: "gateway" },
    byNumber: (msisdn) => (msisdn === ANNA.msisdn ? ANNA : undefined),
    byImsi: (imsi) => (imsi === ANNA.imsi ? ANNA : undefined),
    mscOf: () => location.msc,
    sequenceOf: () => location.sequence,
  } as unknown as HlrContext);
  return {
    routing,
    sent,
    ask: (msisdn: string) => routing.receive("gateway", { type: "SEND_ROUTING_INFO_FOR_SM", request: 1, msisdn }),
    miss: (sequence: number) => routing.receive("gateway", { type: "REPORT_SM_DELIVERY_STATUS", ...ANNA, sequence }),
  };
}

it("names a subscriber's MSC, or why there is none", () => {
  const { ask, sent } = open({ msc: "north", sequence: 3 });
  ask(ANNA.msisdn);
  ask("4999");
  expect(sent).toMatchObject([{ imsi: ANNA.imsi, msc: "north", sequence: 3 }, { cause: "unknownSubscriber" }]);
});

it("alerts once when a subscriber who was asked for registers", () => {
  const { ask, routing, sent } = open({ sequence: 0 });
  routing.located(ANNA.imsi);
  ask(ANNA.msisdn);
  routing.located(ANNA.imsi);
  routing.located(ANNA.imsi);
  expect(sent).toMatchObject([{ cause: "absentSubscriber" }, ALERT]);
});

it("alerts at once only if the subscriber has registered since the failed attempt was routed", () => {
  const { miss, sent } = open({ msc: "north", sequence: 3 });
  miss(3);
  expect(sent).toEqual([]);
  miss(2);
  expect(sent).toEqual([ALERT]);
});
