/** What the HLR, a VLR or an MSC says about a subscriber is what the header says. */
import { RecentMap, type TracedMobile, type TraceValue } from "@vgcs/protocol";
import { type Line, listOf, recordOf, textIn } from "../fields";
import type { Model } from "../model";
import { difference } from "./call-attributes";

const rule = "subscriber-data";
const RIGHTS = ["privileged", "emergency", "emergencyReset"] as const;

const described = (groupId: TraceValue | undefined, rights: readonly string[]) =>
  rights.length > 0 ? `${groupId} (${rights.join(" ")})` : String(groupId);

export function subscriberData({ judge, mobiles }: Model): void {
  const { supraPlmnGroups } = judge.header.network;
  /** TS 42.068 4 k. */
  const groupsOf = ({ groups, roaming }: TracedMobile) =>
    Object.entries(groups).filter(([groupId]) => !roaming || supraPlmnGroups.includes(groupId));
  const judgeData = (line: Line, value: TraceValue | undefined, imsi?: string) => {
    const data = recordOf(value);
    const name = mobiles.withImsi(imsi ?? String(data?.imsi));
    const mobile = mobiles.get(name);
    if (!data || !mobile) return;
    const groups = listOf(data.groups)
      .map(recordOf)
      .map((group) =>
        described(
          group?.groupId,
          RIGHTS.filter((right) => group?.[right]),
        ),
      );
    const flaw = difference(
      { ...data, groups },
      {
        imsi: mobile.imsi,
        msisdn: mobile.msisdn,
        groups: groupsOf(mobile).map(([groupId, rights]) =>
          described(
            groupId,
            RIGHTS.filter((right) => rights.includes(right)),
          ),
        ),
        // 4.2.2.1: a network need not pass it on.
        info: data.info && mobile.info,
      },
    );
    if (judge.check(rule, line.from, flaw && `gave ${name} ${flaw}`, [line], name)) judge.blame.setRight(line, name);
  };

  judge.on(["UPDATE_LOCATION_ACK", "UPDATE_LOCATION_AREA_ACK"], (line) => {
    const imsi = textIn(line, "imsi");
    const name = mobiles.withImsi(imsi);
    judgeData(line, line.fields.subscriber, imsi);
    if (name !== undefined && line.fields.cause === "unknownSubscriber")
      judge.check(rule, line.from, `does not know ${name}`, [line], name);
  });
  judge.on("VLR_RESTORE", (line) => listOf(line.fields.subscribers).forEach((data) => judgeData(line, data)));

  const questions = new RecentMap<string, Line>(5000);
  judge.on("SEND_INFO_OUT", (line) => questions.set(`${line.to} ${line.fields.request}`, line));
  judge.on(["COMPLETE_CALL", "SEND_INFO_OUT_REFUSE"], (line) => {
    const asked = questions.get(`${line.from} ${line.fields.request}`);
    const name = asked && mobiles.withImsi(textIn(asked, "imsi"));
    const mobile = mobiles.get(name);
    if (!asked || !mobile) return;
    const { groupId } = asked.fields;
    const isMember = groupsOf(mobile).some(([own]) => own === groupId);
    const deed =
      line.message === "COMPLETE_CALL"
        ? !isMember && `admitted ${name} to group ${groupId}, which it may not use`
        : isMember &&
          line.fields.cause === "notSubscribed" &&
          `refused ${name} group ${groupId}, of which it is a member`;
    judge.check(rule, line.from, deed, [asked, line], name);
  });
}
