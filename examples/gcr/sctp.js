// Just enough of an SCTP listener (RFC 9260) in UDP (RFC 6951) for one peer: one stream, and no congestion control.
// Use a full stack, such as usrsctp, for anything that carries load.
const { randomBytes } = require("node:crypto");
const { EventEmitter } = require("node:events");
const { crc32c } = require("polycrc");

const [DATA, INIT, INIT_ACK, SACK, HEARTBEAT, HEARTBEAT_ACK, ABORT, SHUTDOWN, SHUTDOWN_ACK] = Array(9).keys();
const [COOKIE_ECHO, COOKIE_ACK] = [10, 11];
const [LAST, FIRST, REFLECTED] = [1, 2, 1];
const STATE_COOKIE = 7;
const WINDOW = 1 << 20;
const FRAGMENT = 1100;
const RETRANSMIT_MS = 100;

const u16 = (value) => Buffer.from([value >> 8, value]);
const u32 = (value) => Buffer.concat([u16(value >>> 16), u16(value)]);
/** How far one sequence number is ahead of another, across the wrap. */
const ahead = (a, b) => (a - b) | 0;

function chunk(type, flags, ...parts) {
  const value = Buffer.concat(parts);
  return Buffer.concat([Buffer.from([type, flags]), u16(4 + value.length), value, Buffer.alloc(-value.length & 3)]);
}

function* chunksOf(packet) {
  for (let at = 12; at + 4 <= packet.length;) {
    const length = packet.readUInt16BE(at + 2);
    if (length < 4 || at + length > packet.length) return;
    yield { type: packet[at], flags: packet[at + 1], value: packet.subarray(at + 4, at + length) };
    at += (length + 3) & ~3;
  }
}

const checksum = (packet) => crc32c(Buffer.concat([packet.subarray(0, 8), u32(0), packet.subarray(12)])) >>> 0;

/** Emits `message` and `close`. */
class Association extends EventEmitter {
  tag = randomBytes(4).readUInt32BE() || 1;
  cookie = randomBytes(16);
  nextTsn = this.tag;
  nextInStream = 0;
  unacknowledged = [];
  fragments = [];

  constructor(init, reply) {
    super();
    this.peerTag = init.readUInt32BE(0);
    this.received = init.readUInt32BE(12) - 1;
    this.transmit = (data) => reply(this.peerTag, data);
  }

  answerInit() {
    const cookie = [u16(STATE_COOKIE), u16(4 + this.cookie.length), this.cookie];
    this.transmit(chunk(INIT_ACK, 0, u32(this.tag), u32(WINDOW), u16(1), u16(1), u32(this.nextTsn), ...cookie));
  }

  open() {
    this.timer = setInterval(() => this.unacknowledged.forEach(({ data }) => this.transmit(data)), RETRANSMIT_MS);
  }

  send(message) {
    for (let at = 0; at < message.length; at += FRAGMENT) {
      const flags = (at === 0 ? FIRST : 0) | (at + FRAGMENT >= message.length ? LAST : 0);
      const tsn = this.nextTsn++;
      const data = chunk(
        DATA,
        flags,
        u32(tsn),
        u16(0),
        u16(this.nextInStream),
        u32(0),
        message.subarray(at, at + FRAGMENT),
      );
      this.unacknowledged.push({ tsn, data });
      this.transmit(data);
    }
    this.nextInStream++;
  }

  close() {
    clearInterval(this.timer);
    this.closed = true;
    this.emit("close");
  }

  receive({ type, flags, value }) {
    if (type === COOKIE_ECHO) this.transmit(chunk(COOKIE_ACK, 0));
    else if (type === HEARTBEAT) this.transmit(chunk(HEARTBEAT_ACK, 0, value));
    else if (type === DATA) this.receiveData(flags, value);
    else if (type === SACK) {
      this.unacknowledged = this.unacknowledged.filter(({ tsn }) => ahead(tsn, value.readUInt32BE(0)) > 0);
    } else if (type === SHUTDOWN || type === ABORT) {
      if (type === SHUTDOWN) this.transmit(chunk(SHUTDOWN_ACK, 0));
      this.close();
    }
  }

  /** Whatever comes out of order is left for the peer to send again. */
  receiveData(flags, value) {
    const isNext = ahead(value.readUInt32BE(0), this.received) === 1;
    if (isNext) this.received++;
    this.transmit(chunk(SACK, 0, u32(this.received), u32(WINDOW), u16(0), u16(0)));
    if (!isNext) return;
    this.fragments.push(value.subarray(12));
    if (flags & LAST) this.emit("message", Buffer.concat(this.fragments.splice(0)));
  }
}

/** Calls `accept` with each new association on a UDP socket. A new one replaces the last. */
function listen(socket, accept) {
  let current, offered;

  function receive(packet, from) {
    if (packet.length < 16 || packet.readUInt32LE(8) !== checksum(packet)) return;
    const reply = (tag, data) => {
      const answer = Buffer.concat([packet.subarray(2, 4), packet.subarray(0, 2), u32(tag), u32(0), data]);
      answer.writeUInt32LE(checksum(answer), 8);
      socket.send(answer, from.port, from.address, () => {});
    };
    const tag = packet.readUInt32BE(4);
    for (const part of chunksOf(packet)) {
      if (part.type === INIT) {
        if (offered?.peerTag !== part.value.readUInt32BE(0)) offered = new Association(part.value, reply);
        return offered.answerInit();
      }
      if (part.type === COOKIE_ECHO && offered !== current && offered.cookie.equals(part.value)) {
        if (current && !current.closed) current.close();
        current = offered;
        current.open();
        accept(current);
      }
      const expected = part.type === ABORT && part.flags & REFLECTED ? current?.peerTag : current?.tag;
      if (tag === expected && !current.closed) current.receive(part);
      // This is how a peer learns that we have restarted.
      else if (part.type === DATA || part.type === HEARTBEAT) return reply(tag, chunk(ABORT, REFLECTED));
    }
  }

  socket.on("message", (packet, from) => {
    try {
      receive(packet, from);
    } catch (error) {
      console.log(`dropped a packet from ${from.address}: ${error.message}`);
    }
  });
}

module.exports = { listen };
