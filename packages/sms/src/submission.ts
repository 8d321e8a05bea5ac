/** Checks a submission, and turns it into what is stored. */
import { encodeTpdu, partOf, type SmsSubmit, tryDecodeTpdu } from "@vgcs/gsm";
import type { Cause, MessageOf, Millis } from "@vgcs/protocol";
import type { Destination, NumberDirectory } from "./number-directory";
import { base64, type StoredMessage } from "./stored-message";
import type { TimeStamps } from "./time-stamps";

const LONGEST_ID = 64;

type Admission =
  { cause: Cause } | { cause?: undefined; destination: Destination; parts: Omit<StoredMessage, "serial">[] };

function requestedEnd({ validity }: SmsSubmit, now: number): number {
  if (!validity) return Infinity;
  return "for" in validity ? now + validity.for : validity.until;
}

export function admit(
  submission: MessageOf<"MO_FORWARD_SM">,
  directory: NumberDirectory,
  taken: number,
  longestValidity: Millis,
  stamps?: TimeStamps,
): Admission {
  const { originator: from, shortMessage, furtherParts, silent, validity = Infinity } = submission;
  const messages = [shortMessage, ...furtherParts];
  const parts: Omit<StoredMessage, "serial">[] = [];
  let destination: Destination | undefined;
  for (const message of messages) {
    const { id } = message;
    // Recipients pass over an id that they know, so nobody may use another sender's.
    if (!id.startsWith(`${from}-`) || id.length > LONGEST_ID) return { cause: "requestedOptionNotAuthorized" };
    const submit = tryDecodeTpdu(message.tpdu);
    if (submit?.kind !== "submit") return { cause: "unspecified" };
    destination ??= directory.resolve(submit.to);
    if (!destination) break;

    const { protocol, data, reference, wantsReport } = submit;
    const part = destination.call === undefined ? undefined : partOf(data);
    // Parts go in order and expire together, so the last one's outcome is that of them all.
    const reported = !silent && message === messages.at(-1);
    parts.push({
      id,
      tpdu: base64(
        encodeTpdu({ kind: "deliver", from, time: stamps?.next(from, data, taken) ?? taken, protocol, data }),
      ),
      from,
      to: destination.to,
      call: destination.call,
      text: part && { key: `${from} ${part.reference}`, count: part.count },
      taken,
      expires: Math.min(taken + longestValidity, taken + validity, requestedEnd(submit, taken)),
      report: reported ? { id: shortMessage.id, reference, always: wantsReport } : undefined,
    });
  }
  return destination ? { destination, parts } : { cause: "noSuchCall" };
}
