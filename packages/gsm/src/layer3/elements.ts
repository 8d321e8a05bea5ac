/** Elements of TS 24.008 that several protocols of layer 3 use. */
import { type Decoded, padded, struct } from "../coding/struct";
import { lv, rest, uint, uint8, usually, type Value } from "../coding/values";
import { mobileIdentity } from "./identities";

/** 10.5.1.2. It is absent if the mobile has no key. */
export const keySequence = padded(1, usually(7, uint(3)));

/** 10.5.1.11. The eMLPP level, from 1 for level 4 to 7 for level A. */
export const priorityLevel = padded(1, uint(3));

/** 10.5.1.6 and 10.5.1.4, as a mobile introduces itself. */
export const CLASSMARK_AND_IDENTITY = { classmark2: lv(rest(1)), identity: lv(mobileIdentity) };

/** 10.5.1.6 for a mobile of release 99 with A5/1, A5/3, short messages, and group and broadcast calls. */
export const VGCS_CLASSMARK_2 = Uint8Array.of(0x53, 0x1f, 0x02);

/** The protocol discriminators of 10.5.4.25. */
export const USER_USER_PROTOCOL = { userSpecific: 0x00, ia5: 0x04 } as const;

/** 10.5.4.25. */
export const userUser = struct({ protocol: uint8, info: rest(0, 128) });
export type UserUser = Decoded<typeof userUser>;

/** The types of number of 10.5.4.7. */
export const TYPE_OF_NUMBER = { unknown: 0, international: 1, national: 2 } as const;

export interface PartyNumber {
  /** Of 0 to 9, *, #, a, b and c. */
  digits: string;
  /** Absent if it is unknown. */
  typeOfNumber?: number;
  /** The numbering plan. It is absent for E.164. */
  plan?: number;
  /** Octet 3a of a calling or connected number. Both are present or neither is. */
  presentation?: number;
  screening?: number;
}

const E164 = 1;
const FILLER = 0xf;
const DIGITS = "0123456789*#abc";

/** 10.5.4.7, 10.5.4.9 and 10.5.4.13, and the addresses of TS 24.011 8.2.5. */
export const partyNumber: Value<PartyNumber> = {
  read(reader) {
    const number: PartyNumber = { digits: "" };
    const first = reader.bits(8);
    if (first & 0x70) number.typeOfNumber = (first >> 4) & 7;
    if ((first & 0xf) !== E164) number.plan = first & 0xf;
    if (!(first & 0x80)) {
      reader.spare(1, 1);
      number.presentation = reader.bits(2);
      reader.spare(3);
      number.screening = reader.bits(2);
    }
    while (reader.left > 0) {
      const [second, firstDigit] = [reader.bits(4), reader.bits(4)];
      if (firstDigit === FILLER || (second === FILLER && reader.left > 0)) reader.invalid("has an end mark too early");
      number.digits += DIGITS.charAt(firstDigit) + DIGITS.charAt(second);
    }
    return number;
  },
  write(writer, { digits, typeOfNumber = 0, plan = E164, presentation, screening }) {
    if (typeof digits !== "string" || !/^[\d*#abc]*$/.test(digits)) writer.fail(`is "${digits}", which is no number`);
    const extended = presentation !== undefined || screening !== undefined;
    writer.bits(extended ? 0 : 1, 1);
    writer.bits(typeOfNumber, 3);
    writer.bits(plan, 4);
    if (extended) {
      writer.bits(1, 1);
      writer.bits(presentation ?? 0, 2);
      writer.bits(0, 3);
      writer.bits(screening ?? 0, 2);
    }
    for (let at = 0; at < digits.length; at += 2) {
      writer.bits(at + 1 < digits.length ? DIGITS.indexOf(digits.charAt(at + 1)) : FILLER, 4);
      writer.bits(DIGITS.indexOf(digits.charAt(at)), 4);
    }
  },
};
