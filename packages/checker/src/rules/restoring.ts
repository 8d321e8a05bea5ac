/** No register keeps anything on disk, so each time its link opens it is first told what it needs to know. */
import type { Role } from "@vgcs/protocol";
import type { Line } from "../fields";
import type { Model } from "../model";
import { FRESH } from "../model/owed-messages";

const rule = "links-restored";

/** By the roles of sender and register. */
const RESTORES: Partial<Record<`${Role} ${Role}`, string>> = {
  "msc gcr": "GCR_RESTORE",
  "msc vlr": "VLR_RESTORE",
  "vlr hlr": "HLR_RESTORE",
};
const QUESTIONS = [
  "VGCS_ATR_REQ",
  "VGCS_TERMIN",
  "GCR_SMS_INTERROGATION",
  "UPDATE_LOCATION_AREA",
  "PROCESS_ACCESS_REQ",
  "SEND_INFO_OUT",
  "ALLOCATE_GROUP_CALL_NUMBER",
  "UPDATE_LOCATION",
  "SEND_AUTHENTICATION_INFO",
];

export function restoring({ judge, paths }: Model): void {
  /** The links that have opened, and have carried nothing from the side that restores. */
  const opened = new Map<string, { from: string; to: string; message: string; t: number; position: number }>();
  const restoreOf = (from: string, to: string) => {
    const [sender, register] = [judge.roleOf(from), judge.roleOf(to)];
    return sender && register && RESTORES[`${sender} ${register}`];
  };
  judge.onEvent("linkUp", (event) => {
    const [element, peer] = [String(event.element), String(event.peer)];
    // A foreign element writes no events, and its messages are stamped by the register.
    const [from, to] = judge.isForeign(peer) && restoreOf(peer, element) ? [peer, element] : [element, peer];
    const message = restoreOf(from, to);
    if (message) opened.set(`${from} ${to}`, { from, to, message, t: event.t, position: judge.position });
  });
  judge.on([...Object.values(RESTORES), ...QUESTIONS], (line: Line) => {
    const link = opened.get(`${line.from} ${line.to}`);
    if (!link || !opened.delete(`${line.from} ${line.to}`)) return;
    const deed = line.message !== link.message && `began its link to ${line.to} without ${link.message}`;
    judge.check(rule, line.from, deed, [line]);
  });
  judge.atRest(() => {
    for (const { from, to, message, t, position } of opened.values()) {
      if (judge.now - t < FRESH + paths.lag() || !paths.intact(from, to, position)) continue;
      if (paths.shows(from, to)) judge.check(rule, from, `never sent ${to} ${message} after their link opened`, []);
    }
  });
}
