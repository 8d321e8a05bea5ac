/** Once traffic has settled, every relay, BSS and cell shows what the anchor has decided. */
import { levelIn, type Line, TALKER_PRIORITIES } from "../fields";
import type { Model } from "../model";
import type { Claim, Leg, CallInstance } from "../model/call-instance";

const describe = (claim?: Claim) => (claim ? `busy at ${TALKER_PRIORITIES[claim.level]} priority` : "free");

/** What a cell has last broadcast about a call. */
interface Air {
  uplink?: Line;
  notification?: Line;
}

/** The calls that have been in emergency mode. */
const emergencies = new WeakSet<CallInstance>();

function legAgrees({ judge }: Model, instance: CallInstance, leg: Leg): boolean {
  const [talker, word] = [instance.talker(), leg.belief()];
  const shown = word.state === "busy" ? word : undefined;
  const { count } = judge;
  judge.judged("uplink-agreed");
  if (shown?.turn !== talker?.turn || shown?.level !== talker?.level) {
    const truth = describe(shown) === describe(talker) ? "another talker has it" : `it is ${describe(talker)}`;
    const release = instance.released.get(shown?.turn ?? talker?.turn);
    judge.report("uplink-agreed", leg.upper, `left ${leg.lower} with the uplink ${describe(shown)}, though ${truth}`, [
      word.line,
      instance.holder?.line,
      release,
    ]);
  }
  if (leg.emergency.on || emergencies.has(instance)) judge.judged("emergency-agreed");
  if (leg.emergency.on !== instance.emergency.on) {
    const deed = `did not tell ${leg.lower} that emergency mode is ${instance.emergency.on ? "set" : "reset"}`;
    judge.report("emergency-agreed", leg.upper, deed, [leg.emergency.line, instance.emergency.line]);
  }
  return judge.count === count;
}

function cellAgrees(
  { judge }: Model,
  instance: CallInstance,
  leg: Leg,
  name: string,
  { uplink, notification }: Air,
): void {
  const talker = instance.talker();
  const { on, line } = instance.emergency;
  const isBusy = uplink?.message === "UPLINK_BUSY";
  const hasLevel = judge.header.network.talkerPriorities;
  if (uplink && (isBusy !== Boolean(talker) || (talker && hasLevel && levelIn(uplink) !== talker.level))) {
    judge.report("uplink-agreed", leg.lower, `does not show in ${name} that the uplink is ${describe(talker)}`, [
      leg.belief().line,
      uplink,
    ]);
  }
  // The NCH has room for only so many notifications in a block, so the latest one may be old.
  const isCurrent = judge.air.delay === 0 || (notification?.t ?? 0) > instance.lastChange + judge.air.delay;
  for (const shown of [uplink, isCurrent && notification]) {
    if (!shown || (shown.fields.emergency === true) === on) continue;
    return void judge.check(
      "emergency-agreed",
      leg.lower,
      `does not show in ${name} that emergency mode is ${on ? "set" : "reset"}`,
      [line, shown],
    );
  }
}

function talkerInArea({ judge, mobiles }: Model, instance: CallInstance): void {
  const talker = instance.talker();
  const name = mobiles.on(talker?.turn);
  const cell = name && mobiles.movedTo(name);
  if (!name || !cell) return;
  judge.judged("talker-in-area");
  if (instance.call.cells.includes(cell)) return;
  if (talker?.turn === instance.callerTurn && instance.call.originateFrom.includes(cell)) return;
  const element = [...instance.legs.values()].find((leg) => leg.kind === "bss" && leg.holds(talker?.turn))?.lower;
  judge.report(
    "talker-in-area",
    element ?? instance.call.anchor,
    `lets ${name} hold the uplink from ${cell}, outside the area`,
    [talker?.line],
  );
}

export function agreement(model: Model): void {
  const { judge, calls, paths, mobiles } = model;
  const broadcasts = new WeakMap<CallInstance, Map<string, Air>>();
  const airOf = (line: Line, instance: CallInstance | undefined): Air | undefined => {
    if (!instance?.cells.has(line.to) || instance.ended) return undefined;
    let cells = broadcasts.get(instance);
    if (!cells) broadcasts.set(instance, (cells = new Map()));
    let air = cells.get(line.to);
    if (!air) cells.set(line.to, (air = {}));
    return air;
  };
  judge.on(["UPLINK_BUSY", "UPLINK_FREE"], (line) => {
    const air = airOf(line, calls.latest(line.call));
    if (air) air.uplink = line;
  });
  judge.on("NOTIFICATION_NCH", (line) => {
    const air = airOf(line, calls.instanceOf(line));
    if (!air) return;
    air.notification = line;
    if (line.fields.channel === undefined) air.uplink = undefined;
  });
  calls.onSignal(({ kind, line, instance, leg }) => {
    if (line.fields.emergency) emergencies.add(instance);
    const request = kind === "ack" && leg.kind === "bss" ? leg.request(Number(line.fields.turn)) : undefined;
    const cell = request?.line.fields.cell;
    if (typeof cell !== "string") return;
    const deed = !instance.call.cells.includes(cell) && `accepted a talker in ${cell}, outside the area`;
    judge.check("talker-in-area", leg.upper, deed, [request?.line, line]);
  });

  judge.atRest(() => {
    for (const instance of calls.still().filter(({ ended }) => !ended)) {
      const legs = [...instance.legs.values()].filter((leg) => calls.reaches(instance, leg));
      const misled = new Set(
        legs.filter((leg) => leg.kind === "relay" && !legAgrees(model, instance, leg)).map(({ lower }) => lower),
      );
      for (const leg of legs) {
        if (leg.kind === "relay" || misled.has(leg.upper) || !legAgrees(model, instance, leg)) continue;
        if (judge.air.lossy || !paths.works(leg.lower, mobiles.anyFleet())) continue;
        for (const [name, air] of broadcasts.get(instance) ?? []) {
          if (judge.bssOf(name) === leg.lower && instance.cells.get(name)?.up)
            cellAgrees(model, instance, leg, name, air);
        }
      }
      talkerInArea(model, instance);
    }
  });
}
