/** Why an element does not use some input. docs/links.md says what each word means. */
export const DROP_REASONS = [
  "badToken",
  "burstCollision",
  "damagedSpeech",
  "damagedTpdu",
  "discardedReset",
  "mayNotTerminate",
  "noIndividualKey",
  "noSuchCall",
  "noTalkerPriorities",
  "notCiphered",
  "notForFixedLine",
  "rtpDamaged",
  "rtpDoubled",
  "rtpLate",
  "rtpOutOfSequence",
  "rtpUnknownStream",
  "strangeHandover",
  "strangeRtp",
  "tooManyActions",
  "tooManyDigits",
  "tooManyTalkers",
  "unaskedAcknowledgement",
  "unaskedRejection",
  "unexpected",
] as const;

export type DropReason = (typeof DROP_REASONS)[number];
