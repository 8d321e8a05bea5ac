export { type ConsoleOptions, serveLab } from "./serve";
export { isHostName } from "./server/guard";
