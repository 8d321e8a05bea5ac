export { LOOPBACK, closeAll, closeLater, collect, eventually, expectSame, numbered, sctpEnd } from "./wire";
