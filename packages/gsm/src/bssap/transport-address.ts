/** The AoIP Transport Layer Address: TS 48.008 3.2.2.102. */
import type { Value } from "../coding/values";

export interface TransportAddress {
  /** An IPv4 or IPv6 address as text. */
  host: string;
  port: number;
}

/** The address in groups of 16 bits. */
function readIpv4(text: string): number[] | undefined {
  const octets = /^(\d{1,3})\.(\d{1,3})\.(\d{1,3})\.(\d{1,3})$/.exec(text)?.slice(1).map(Number);
  if (!octets || octets.some((octet) => octet > 0xff)) return undefined;
  const [a = 0, b = 0, c = 0, d = 0] = octets;
  return [a * 256 + b, c * 256 + d];
}

/** RFC 4291 2.2. */
function readIpv6(text: string): number[] | undefined {
  const plain = text.replace(
    /(?<=:)[\d.]+$/,
    (tail) =>
      readIpv4(tail)
        ?.map((group) => group.toString(16))
        .join(":") ?? tail,
  );
  const halves = plain.split("::").map((half) => (half === "" ? [] : half.split(":")));
  const [head = [], tail = []] = halves;
  const missing = 8 - head.length - tail.length;
  if (halves.length === 1 ? missing !== 0 : halves.length > 2 || missing < 1) return undefined;
  const groups = [...head, ...Array<string>(missing).fill("0"), ...tail];
  return groups.every((group) => /^[\da-f]{1,4}$/i.test(group))
    ? groups.map((group) => parseInt(group, 16))
    : undefined;
}

/** RFC 5952 4.2: the first longest run of two or more zero groups is left out. */
function showIpv6(groups: number[]): string {
  let [start, length] = [0, 0];
  for (let at = 0, run = 0; at < groups.length; at++) {
    run = groups[at] === 0 ? run + 1 : 0;
    if (run > length) [start, length] = [at + 1 - run, run];
  }
  const show = (part: number[]) => part.map((group) => group.toString(16)).join(":");
  return length < 2 ? show(groups) : `${show(groups.slice(0, start))}::${show(groups.slice(start + length))}`;
}

export const transportAddress: Value<TransportAddress> = {
  read(reader) {
    const length = reader.left / 8;
    if (length !== 6 && length !== 18) reader.invalid(`has ${length} octets`);
    const host =
      length === 6
        ? `${reader.bits(8)}.${reader.bits(8)}.${reader.bits(8)}.${reader.bits(8)}`
        : showIpv6(Array.from({ length: 8 }, () => reader.bits(16)));
    return { host, port: reader.bits(16) };
  },
  write(writer, { host, port }) {
    const groups =
      readIpv4(host) ?? readIpv6(String(host)) ?? writer.fail(`has the host "${host}", which is no IP address`);
    for (const group of groups) writer.bits(group, 16);
    writer.bits(port, 16);
  },
};
