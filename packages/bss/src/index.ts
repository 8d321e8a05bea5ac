export { Bss } from "./bss";
export { BSS_MACHINES } from "./machines";
