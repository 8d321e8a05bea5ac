export { dialWebSocket, LINK_OPTIONS, WebSocketConnection } from "./websocket";
export { dialFramed, FramedConnection, type Framing } from "./framed";
export { SctpSocket } from "./sctp/socket";
export { type Connection, type Damage, happens, MAX_MESSAGE, type StreamPlan, UNHANDLED } from "./connection";
export { type Address, isLoopback, isV4, plainIp, readAddress, resolveHost, showAddress } from "./address";
export { errorCode } from "./error-code";
export { bindUdp, bindUdpNow, sourceAddress } from "./udp";
