export { type ConsoleOptions, serveLab } from "./serve";
export { isHostName } from "./server/guard";
export { type Hello, type Notice, type Reply, SOCKET_PATH, type State, type Update } from "./messages";
