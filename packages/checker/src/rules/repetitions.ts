/** What a cell repeats, and how often. Whether a broadcast is due follows from the cell's own broadcasts. */
import { type Millis, priorityCode } from "@vgcs/protocol";
import { entry, type Line } from "../fields";
import type { Model } from "../model";
import { type Period, Series } from "../model/series";

/** A mobile takes the uplink for busy after this long without UPLINK_FREE (TS 44.018 3.3.1.2.1). */
const FREE_FOR: Millis = 480;
/** The NCH has a block for two notifications in each multiframe. */
const NCH_SLOT: Millis = 120;
/** Whatever a BSS receives may give it a reason to broadcast. */
const STIRRING = [
  "UPLINK_ACCESS",
  "PRIORITY_UPLINK_REQUEST",
  "NOTIFICATION_RESPONSE",
  "HANDOVER_ACCESS",
  "UPLINK_RELEASE",
  "VGCS_ASSIGNMENT_REQUEST",
  "VGCS_ADDITIONAL_INFO",
  "UPLINK_REQUEST_ACKNOWLEDGE",
  "UPLINK_REJECT_COMMAND",
  "UPLINK_SEIZED_COMMAND",
  "UPLINK_RELEASE_COMMAND",
  "EMERGENCY_RESET_COMMAND",
  "CLEAR_COMMAND",
  "VGCS_RECONFIGURE",
];

/** One call in one cell. */
interface Channel {
  nch?: Series;
  uplink?: Series;
  info?: Series;
  /** The turn that it shows. */
  turn?: unknown;
  /** Its notification on the channels of other calls, by their references. */
  facch: Map<string, Series>;
  /** With frame timing, frames that were on their way still follow its release. */
  releasedAt?: Millis;
}

export function repetitions(model: Model): void {
  const { judge, clock, paths } = model;
  const { timers, talkerPriorities, notifyFromPriority, radio } = judge.header.network;
  const { delay, lossy } = judge.air;
  if (lossy) return;
  const NCH: Period = {
    rule: "nch-repeated",
    value: timers.notification,
    name: "the period",
    what: "NOTIFICATION_NCH",
    isFree: true,
  };
  const FACCH: Period = {
    rule: "facch-notifies",
    value: timers.facchNotification,
    name: "the period",
    what: "NOTIFICATION_FACCH",
  };
  const BUSY: Period = { rule: "busy-repeated", value: timers.t1, name: "T1", what: "UPLINK_BUSY" };
  const FREE: Period = { rule: "free-repeated", value: FREE_FOR, what: "UPLINK_FREE" };
  const INFO: Period = { rule: "info-repeated", value: timers.t2, name: "T2", what: "ADDITIONAL_INFO" };

  /** By cell, and then by call. */
  const cells = new Map<string, Map<string, Channel>>();
  /** The latest notification of each call on each channel of another. */
  const told = new Map<string, Line>();
  const stirs = new Map<string, Millis>();
  const stirred = (bss: string) => (stirs.get(bss) ?? -Infinity) + delay;
  /** Where the A interface is not seen, a change in a broadcast is the only sign of what the BSS has received. */
  const changed = ({ t, from }: Line) => paths.traces(from, judge.mscOf(from) ?? "") || stirs.set(from, t);
  const channelsOf = (cell: string) => cells.get(cell) ?? new Map<string, Channel>();
  const channelOf = ({ t, to, call = "" }: Line): Channel | undefined => {
    if (!judge.bssOf(to) || paths.wasOut(to, t - delay) || !entry(judge.header.calls, call)) return undefined;
    const channels = channelsOf(to);
    const channel: Channel = channels.get(call) ?? { facch: new Map() };
    cells.set(to, channels.set(call, channel));
    return t - (channel.releasedAt ?? -Infinity) < delay ? undefined : channel;
  };
  const nchJitter = (cell: string) => (delay === 0 ? 0 : delay / 2 + 4 * NCH_SLOT * channelsOf(cell).size);
  /** T1 stands still while Tbb runs. */
  const uplinkJitter = ({ last }: Series) =>
    delay / 2 + (last.message === "UPLINK_BUSY" && entry(judge.header.calls, last.call)?.ciphered ? timers.tbb : 0);
  const endUplink = (channel: Channel, line?: Line) => {
    channel.uplink?.judgeGap(line, uplinkJitter(channel.uplink));
    channel.info?.judgeGap(line, delay);
  };
  const judgeAll = (cell: string, channel: Channel, line?: Line) => {
    endUplink(channel, line);
    channel.nch?.judgeGap(line, nchJitter(cell));
    for (const series of channel.facch.values()) series.judgeGap(line, nchJitter(cell));
  };
  const release = (cell: string, call: string, line: Line) => {
    const channels = channelsOf(cell);
    const channel = channels.get(call);
    if (channel) judgeAll(cell, channel, line);
    for (const other of channels.values()) other.facch.delete(call);
    if (channel) channels.set(call, { facch: new Map(), releasedAt: line.t });
  };

  judge.on(
    STIRRING,
    (line) => line.fields.reply || stirs.set(judge.roleOf(line.to) === "bss" ? line.to : line.from, line.t),
  );
  judge.on("CHANNEL_RELEASE", (line) => judge.bssOf(line.to) && release(line.to, line.call ?? "", line));
  judge.on("SYSTEM_INFORMATION", (line) => {
    stirs.set(line.from, line.t);
    if (!line.fields.inService) for (const call of channelsOf(line.to).keys()) release(line.to, call, line);
  });
  paths.onForget((element, peer) => {
    for (const cell of cells.keys())
      if ([element, peer].includes(judge.bssOf(cell)) || judge.roleOf(element) === "fleet") cells.delete(cell);
  });

  judge.on("NOTIFICATION_NCH", (line) => {
    const channel = channelOf(line);
    if (!channel) return;
    const before = channel.nch?.last;
    const isSame =
      before && before.fields.serial === line.fields.serial && before.fields.emergency === line.fields.emergency;
    if (!isSame) changed(line);
    if (before && line.t - before.t > NCH.value && !paths.disturbedSince(before.t))
      clock.stalled(line.t - before.t - NCH.value - nchJitter(line.to));
    if (channel.nch) channel.nch.repeat(line, nchJitter(line.to), stirred(line.from));
    else channel.nch = new Series(model, NCH, line);
    if (isSame) return;
    // 11.3.1.3 b: a call of high priority or in emergency mode is notified on the channels of all others.
    const channels = channelsOf(line.to);
    for (const [call, { nch, facch }] of channels) {
      const isDue =
        nch &&
        (nch.last.fields.emergency === true || Number(nch.last.fields.priority) >= priorityCode(notifyFromPriority));
      for (const [other, { nch: host }] of channels) {
        if (!isDue || other === call || host?.last.fields.channel === undefined) facch.delete(other);
        else if (!facch.has(other)) facch.set(other, new Series(model, FACCH, line));
      }
    }
    if (!before || before.fields.emergency === line.fields.emergency) return;
    for (const [other, host] of channels) {
      const key = `facch ${line.to} ${line.call} ${other}`;
      const [hostSince, earlier] = [host.nch, told.get(key)];
      if (
        other === line.call ||
        hostSince?.last.fields.channel === undefined ||
        (earlier && earlier.fields.emergency === line.fields.emergency)
      )
        continue;
      model.owed.owe(key, {
        rule: FACCH.rule,
        cause: line,
        from: model.mobiles.anyFleet(),
        to: line.from,
        onAir: true,
        deed: `did not notify a change of emergency mode on the channel of another call in ${line.to}`,
        excused: () => delay > 0 || channelsOf(line.to).get(other)?.nch !== hostSince,
      });
    }
  });
  judge.on("NOTIFICATION_FACCH", (line) => {
    if (line.fields.paging || line.channel !== "group" || !channelOf(line) || !entry(judge.header.calls, line.group))
      return;
    const key = `facch ${line.to} ${line.call} ${line.group}`;
    told.set(key, line);
    model.owed.received(key);
    channelOf(line)
      ?.facch.get(line.group ?? "")
      ?.repeat(line, nchJitter(line.to), stirred(line.from));
  });
  judge.on(["UPLINK_BUSY", "UPLINK_FREE"], (line) => {
    const channel = channelOf(line);
    if (!channel) return;
    const isBusy = line.message === "UPLINK_BUSY";
    const { uplink } = channel;
    if (channel.info && channel.info.last.fields.turn !== line.fields.turn) {
      channel.info.judgeGap(line, delay);
      channel.info = undefined;
    }
    if (channel.turn !== line.fields.turn) changed(line);
    channel.turn = line.fields.turn;
    if (uplink?.last.message === line.message) return uplink.repeat(line, uplinkJitter(uplink), stirred(line.from));
    uplink?.judgeGap(line, uplinkJitter(uplink));
    // An ideal radio loses nothing, and gives a mobile that arrives what it has missed.
    const isRepeated = isBusy ? talkerPriorities : radio === "gsm";
    channel.uplink = isRepeated ? new Series(model, isBusy ? BUSY : FREE, line) : undefined;
  });
  judge.on("ADDITIONAL_INFO", (line) => {
    const channel = channelOf(line);
    if (!channel) return;
    // With frame timing the SACCH is slow, so one may follow the end of its turn.
    const isOver = channel.turn !== line.fields.turn;
    if (delay === 0 && "turn" in channel)
      judge.check(
        "talker-info",
        line.from,
        isOver && !judge.isForeign(line.from) && "gave the information of a talker whom it does not show",
        [channel.uplink?.last, line],
      );
    if (isOver) return;
    if (!channel.info) changed(line);
    if (channel.info) channel.info.repeat(line, delay, stirred(line.from));
    else channel.info = new Series(model, INFO, line);
  });
  judge.onEvent("settled", () => {
    for (const [cell, channels] of cells) for (const channel of channels.values()) judgeAll(cell, channel);
  });
}
