/** Telephone calls and short messages reach a mobile in any state. */
import type { SubscriberView } from "@vgcs/element";
import { groupCallAddress } from "@vgcs/protocol";
import type { Episode, Party } from "../episode";
import type { Focus } from "../focus";
import { type Due, PATIENCE, type Showing } from "./due";

const isFree = ({ view }: Party) => (view.state === "idle" || view.state === "listening") && !view.paged;

/** 11.3.1.3, table 1. */
export function* pagingArrives(_focus: Focus, episode: Episode): Generator<Due> {
  const [dial, ...more] = episode.actions;
  const caller = episode.soleActor("dial");
  if (dial?.verb !== "dial" || more.length > 0 || !caller || !isFree(caller)) return;
  const called = episode.parties.find(({ who }) => who.msisdn === dial.to);
  if (!called || called === caller || called.view.state === "dedicated" || called.view.paged) return;
  yield {
    rule: "paging-arrives",
    summary: `${called.who.name}, which is ${called.view.state}, does not learn that ${caller.who.name} calls it`,
    showings: [{ who: called.who, fields: { paged: "call" } }],
    within: PATIENCE,
  };
}

/** 11.3.9: a text reaches its addressee or, in a call, pages it. One to a group call reaches every listener. */
export function* textArrives({ topology }: Focus, episode: Episode): Generator<Due> {
  const [sms, ...more] = episode.actions;
  const sender = episode.soleActor("sms");
  if (sms?.verb !== "sms" || more.length > 0 || !sender || !isFree(sender) || episode.slowsTexts) return;
  const reads = ({ who, view }: Party, mayBePaged: boolean): Showing => ({
    who,
    fields: { inbox: [...view.inbox, sms.text] },
    or: ({ inbox, paged }: SubscriberView) => inbox.includes(sms.text) || (mayBePaged && paged === "sms"),
  });
  const call = episode.callsUp.find(({ reference }) => groupCallAddress(topology.network, reference) === sms.to);
  const readers = call ? episode.listenersOf(call) : episode.parties.filter(({ who }) => who.msisdn === sms.to);
  for (const reader of readers) {
    if (reader === sender || reader.view.paged) continue;
    yield {
      rule: "text-arrives",
      summary: `${reader.who.name} does not get the text that ${sender.who.name} sent to ${call?.name ?? "it"}`,
      showings: [reads(reader, !call && reader.view.state !== "idle")],
      within: 2 * PATIENCE,
      during: call,
    };
  }
}
