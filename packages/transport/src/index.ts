export { dialWebSocket, LINK_OPTIONS, WebSocketConnection } from "./websocket";
export { SctpSocket } from "./sctp/socket";
export { type Connection, happens, UNHANDLED } from "./connection";
export { type Address, isLoopback, isV4, plainIp, readAddress, resolveHost, showAddress } from "./address";
export { errorCode } from "./error-code";
export { bindUdp } from "./udp";
