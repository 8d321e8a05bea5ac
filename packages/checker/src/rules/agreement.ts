/** Once traffic has settled, every relay, BSS and cell shows what the anchor has decided. */
import { levelIn, type Line, TALKER_PRIORITIES } from "../fields";
import type { Model } from "../model";
import type { Claim, Leg, Life } from "../model/call-instance";

const describe = (claim?: Claim) => (claim ? `busy at ${TALKER_PRIORITIES[claim.level]} priority` : "free");

/** What a cell has last broadcast about a call. */
interface Air {
  uplink?: Line;
  notification?: Line;
}

function legAgrees({ judge }: Model, life: Life, leg: Leg): boolean {
  const [talker, word] = [life.talker(), leg.belief()];
  const shown = word.state === "busy" ? word : undefined;
  const { count } = judge;
  if (shown?.turn !== talker?.turn || shown?.level !== talker?.level) {
    const truth = describe(shown) === describe(talker) ? "another talker has it" : `it is ${describe(talker)}`;
    const release = life.released.get(shown?.turn ?? talker?.turn);
    judge.report("uplink-agreed", leg.upper, `left ${leg.lower} with the uplink ${describe(shown)}, though ${truth}`, [
      word.line,
      life.holder?.line,
      release,
    ]);
  }
  if (leg.emergency.on !== life.emergency.on) {
    const deed = `did not tell ${leg.lower} that emergency mode is ${life.emergency.on ? "set" : "reset"}`;
    judge.report("emergency-agreed", leg.upper, deed, [leg.emergency.line, life.emergency.line]);
  }
  return judge.count === count;
}

function cellAgrees({ judge }: Model, life: Life, leg: Leg, name: string, { uplink, notification }: Air): void {
  const talker = life.talker();
  const { on, line } = life.emergency;
  const isBusy = uplink?.message === "UPLINK_BUSY";
  const hasLevel = judge.header.network.talkerPriorities;
  if (uplink && (isBusy !== Boolean(talker) || (talker && hasLevel && levelIn(uplink) !== talker.level))) {
    judge.report("uplink-agreed", leg.lower, `does not show in ${name} that the uplink is ${describe(talker)}`, [
      leg.belief().line,
      uplink,
    ]);
  }
  // The NCH has room for only so many notifications in a block, so the latest one may be old.
  const isCurrent = judge.air.delay === 0 || (notification?.t ?? 0) > life.lastChange + judge.air.delay;
  for (const shown of [uplink, isCurrent && notification]) {
    if (!shown || (shown.fields.emergency === true) === on) continue;
    return judge.report(
      "emergency-agreed",
      leg.lower,
      `does not show in ${name} that emergency mode is ${on ? "set" : "reset"}`,
      [line, shown],
    );
  }
}

function talkerInArea({ judge, mobiles }: Model, life: Life): void {
  const talker = life.talker();
  const name = mobiles.on(talker?.turn);
  const cell = name && mobiles.movedTo(name);
  if (!name || !cell || life.call.cells.includes(cell)) return;
  if (talker?.turn === life.callerTurn && life.call.originateFrom.includes(cell)) return;
  const element = [...life.legs.values()].find((leg) => leg.kind === "bss" && leg.holds(talker?.turn))?.lower;
  judge.report(
    "talker-in-area",
    element ?? life.call.anchor,
    `lets ${name} hold the uplink from ${cell}, outside the area`,
    [talker?.line],
  );
}

export function agreement(model: Model): void {
  const { judge, calls, paths, mobiles } = model;
  const broadcasts = new WeakMap<Life, Map<string, Air>>();
  const airOf = (line: Line, life: Life | undefined): Air | undefined => {
    if (!life?.cells.has(line.to) || life.ended) return undefined;
    let cells = broadcasts.get(life);
    if (!cells) broadcasts.set(life, (cells = new Map()));
    let air = cells.get(line.to);
    if (!air) cells.set(line.to, (air = {}));
    return air;
  };
  judge.on(["UPLINK_BUSY", "UPLINK_FREE"], (line) => {
    const air = airOf(line, calls.latest(line.call));
    if (air) air.uplink = line;
  });
  judge.on("NOTIFICATION_NCH", (line) => {
    const air = airOf(line, calls.lifeOf(line));
    if (!air) return;
    air.notification = line;
    if (line.fields.channel === undefined) air.uplink = undefined;
  });
  calls.onSignal(({ kind, line, life, leg }) => {
    const request = kind === "ack" && leg.kind === "bss" ? leg.request(Number(line.fields.turn)) : undefined;
    const cell = request?.line.fields.cell;
    if (typeof cell !== "string" || life.call.cells.includes(cell)) return;
    judge.report("talker-in-area", leg.upper, `accepted a talker in ${cell}, outside the area`, [request?.line, line]);
  });

  judge.atRest(() => {
    for (const life of calls.still().filter(({ ended }) => !ended)) {
      const legs = [...life.legs.values()].filter((leg) => calls.reaches(life, leg));
      const misled = new Set(
        legs.filter((leg) => leg.kind === "relay" && !legAgrees(model, life, leg)).map(({ lower }) => lower),
      );
      for (const leg of legs) {
        if (leg.kind === "relay" || misled.has(leg.upper) || !legAgrees(model, life, leg)) continue;
        if (judge.air.lossy || !paths.works(leg.lower, mobiles.anyFleet())) continue;
        for (const [name, air] of broadcasts.get(life) ?? []) {
          if (judge.bssOf(name) === leg.lower && life.cells.get(name)?.up) cellAgrees(model, life, leg, name, air);
        }
      }
      talkerInArea(model, life);
    }
  });
}
