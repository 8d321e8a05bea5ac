export { closeAll, closeLater, collect, eventually, expectSame, LOOPBACK, numbered, sctpEnd } from "./wire";
