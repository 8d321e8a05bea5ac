import { closeAll, closeLater, LOOPBACK } from "./testing/wire";
import { bindUdpNow, sourceAddress } from "./udp";

afterEach(closeAll);

test("a port is bound, or refused, before the call returns", () => {
  const { port } = closeLater(bindUdpNow({ host: LOOPBACK, port: 0 })).address();
  expect(bindUdpNow({ host: LOOPBACK, port })).toBe("EADDRINUSE");
});

test("a wildcard gives way to the address from which the peer is reached", () => {
  expect([sourceAddress("0.0.0.0", LOOPBACK), sourceAddress("127.0.0.5", LOOPBACK)]).toEqual([LOOPBACK, "127.0.0.5"]);
});
