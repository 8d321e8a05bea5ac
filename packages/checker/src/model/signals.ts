export { goesUp, signalIn, type SignalKind, SIGNALLING } from "@vgcs/correlator";
