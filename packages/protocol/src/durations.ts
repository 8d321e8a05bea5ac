/** A duration, or a reading of a host's clock, in milliseconds. */
export type Millis = number;

export const seconds = (count: number): Millis => count * 1000;
