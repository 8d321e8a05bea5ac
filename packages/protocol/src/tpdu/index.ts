export * from "./acknowledgement";
export { fromSeptets, toSeptets } from "./alphabet";
export * from "./codec";
export { isAddress, TpduError } from "./fields";
export * from "./texts";
export { type Alphabet, alphabetOf, CODING, fitsOneTpdu, informationElements, type UserData } from "./user-data";

/** The peer under whose name the service centre knows an SMPP application. */
export const applicationPeer = (systemId: string): string => `smpp:${systemId}`;
