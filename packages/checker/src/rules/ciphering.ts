/** 7.3: a ciphered call passes nothing in clear, and a mobile without the group key has no part in its channel. */
import { RecentMap } from "@vgcs/protocol";
import { entry, type Line, numberIn } from "../fields";
import type { Model } from "../model";

/**
 * An access burst cannot be enciphered. CHANNEL_RELEASE tells nothing that the NCH does not, and stored traces have it
 * in clear.
 */
const MAY_BE_CLEAR = new Set(["UPLINK_ACCESS", "CHANNEL_RELEASE"]);

function onGroupChannel({ judge, mobiles }: Model): void {
  judge.onAir((line) => {
    const call = line.channel === "group" ? entry(judge.header.calls, line.group ?? line.call) : undefined;
    if (!call?.ciphered) return;
    const mobile = mobiles.get(line.from);
    if (line.message === "TALKER_INDICATION" || mobile?.noGroupKeys) judge.judged("group-key-needed");
    if (!MAY_BE_CLEAR.has(line.message)) judge.judged("nothing-in-clear");
    if (mobile?.noGroupKeys && line.message === "TALKER_INDICATION") {
      const deed = `lets ${line.from}, which has no group key, answer a grant in ${call.name}`;
      judge.report("group-key-needed", mobile.fleet, deed, [line]);
    } else if (!line.ciphered && !MAY_BE_CLEAR.has(line.message)) {
      const deed = `sent ${line.message} in clear on the group channel of ${call.name}`;
      judge.report("nothing-in-clear", mobile?.fleet ?? line.from, deed, [line]);
    }
  });
}

/** Speech is not traced, so the signalling on the talker's channel has to stand for it. */
function onDedicatedChannel({ judge, mobiles }: Model): void {
  /** By BSS and connection, the message from which on it has been a talker's dedicated channel in a ciphered call. */
  const talkers = new RecentMap<string, Line>(5000);
  const handovers = new RecentMap<number | undefined, Line>(5000);
  const isCiphered = (line: Line | undefined) => entry(judge.header.calls, line?.call)?.ciphered === true;

  judge.on("HANDOVER_ACCESS", (line) => handovers.set(numberIn(line, "connection"), line));
  judge.onAir((line) => {
    const { from, message, fields } = line;
    const fleet = mobiles.get(from)?.fleet;
    const connection = numberIn(line, "connection") ?? numberIn(line, "turn");
    const key = `${fleet === undefined ? from : line.to} ${connection}`;
    const isCommand = message === "ASSIGNMENT_COMMAND" || message === "PHYSICAL_INFORMATION";
    if (isCommand && fields.dedicated && line.channel !== "dedicated") {
      const access = message === "PHYSICAL_INFORMATION" ? handovers.get(connection) : undefined;
      if (!isCiphered(access ?? line)) return;
      judge.judged("nothing-in-clear");
      // Within its BSS a link keeps its key, also if the assignment has crossed the access.
      const hadKey = access?.fields.dedicated === true || talkers.get(key) !== undefined;
      const keepsKey = hadKey && judge.bssOf(String(access?.fields.fromCell)) === from;
      if (keepsKey || fields.challenge !== undefined) return void talkers.set(key, line);
      const deed = `put ${line.to}, the talker of a ciphered call, on a dedicated channel without a cipher setting`;
      return judge.report("nothing-in-clear", from, deed, [access, line]);
    }
    if (line.channel !== "dedicated") return;
    if (message === "CONNECT" && isCiphered(line)) talkers.set(key, line);
    if (MAY_BE_CLEAR.has(message)) return;
    const since = talkers.get(key);
    if (!since && !(message === "VGCS_SMS_INFORMATION" && isCiphered(line))) return;
    judge.judged("nothing-in-clear");
    if (line.ciphered) return;
    talkers.delete(key);
    const deed = `sent ${message} in clear on the dedicated channel of a ciphered call's talker`;
    judge.report("nothing-in-clear", fleet ?? from, deed, [since, line]);
  });
}

export function ciphering(model: Model): void {
  onGroupChannel(model);
  onDedicatedChannel(model);
}
