export { Bss } from "./bss";
