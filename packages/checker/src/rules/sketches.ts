/**
 * The rules for a sketch: a trace, such as one written by hand, that names no cells or connections and leaves out steps
 * as it likes. The correlator has nothing to go by there, so these rules count the messages on each link.
 */
import { EMERGENCY, entry, levelIn, type Line, NORMAL, TALKER_PRIORITIES } from "../fields";
import type { Model } from "../model";
import { goesUp, signalIn, SIGNALLING } from "../model/signals";

/** A call's link from an MSC down to a BSS or a relay. */
interface Branch {
  /** Requests without an answer, oldest first. `doubtful`: a release since then may be this one's. */
  asked: { line: Line; doubtful?: boolean }[];
  /** How many of them no failure can have swallowed. */
  owed: number;
  /** How many more clearings may come: one for each assignment or preparation, and one for a BSS as a whole. */
  clearings: number;
  /** What brought it into the call, until it is cleared. */
  opened?: Line;
  cleared?: Line;
  /** The anchor's acknowledgements that a relay has not passed on. */
  acknowledged: number;
}

interface Call {
  anchor: string;
  /** By upper end, then by lower end. */
  branches: Map<string, Map<string, Branch>>;
  /** Who certainly holds the uplink: the anchor's branch that leads to it. */
  holder?: { lower: string; level: number; line: Line };
  /** Whether the first turn, which is the caller's, can be over. */
  changed?: boolean;
}

const MOST_OPEN = 1000;

class Tally {
  readonly calls = new Map<string | undefined, Call>();

  constructor(private readonly model: Model) {}

  callOf(line: Line): Call | undefined {
    const anchor = entry(this.model.judge.header.calls, line.call)?.anchor;
    if (anchor !== undefined && !this.calls.has(line.call)) this.calls.set(line.call, { anchor, branches: new Map() });
    return this.calls.get(line.call);
  }

  /** Nothing for names that are not elements. */
  branchOf(line: Line, upper: string, lower: string): Branch | undefined {
    const { judge } = this.model;
    const call = this.callOf(line);
    if (!call || !judge.roleOf(upper) || !judge.roleOf(lower)) return undefined;
    const branches = call.branches.get(upper) ?? new Map<string, Branch>();
    const branch = branches.get(lower) ?? { asked: [], owed: 0, clearings: 0, acknowledged: 0 };
    call.branches.set(upper, branches.set(lower, branch));
    return branch;
  }
}

function uplink({ judge, owed, paths }: Model, tally: Tally): void {
  let lastMove = -Infinity;
  judge.onEvent("move", ({ t }) => (lastMove = t));
  judge.on("HANDOVER_ACCESS", ({ t }) => (lastMove = t));

  const owe = (line: Line, call: Call, branch: Branch) => {
    const isOver = (each?: Branch) => each?.cleared !== undefined && owed.mayCross(each.cleared.t, line.t);
    const above = call.branches.get(call.anchor)?.get(line.to);
    owed.owe(`uplink ${line.call} ${line.from}`, {
      rule: "uplink-answered",
      cause: line,
      atOnce: true,
      deed: `never answered an uplink request from ${line.from}`,
      excused: () => isOver(branch) || isOver(above) || Boolean(above?.asked.length) || paths.failedSince(line.t),
    });
  };
  const accept = (line: Line, call: Call, { asked }: Branch) => {
    const { holder } = call;
    const level = Math.max(levelIn(line), ...asked.map((request) => levelIn(request.line)));
    // A talker who changes cell asks again for the turn that it holds.
    const mayBeHolder =
      lastMove + judge.slack >= (holder?.line.t ?? 0) || asked.some((request) => request.line.fields.handover);
    judge.judged("one-talker");
    if (holder && level <= holder.level && !mayBeHolder && !paths.disturbedSince(holder.line.t)) {
      const deed = `accepted a second talker, of ${TALKER_PRIORITIES[level]} priority, while one held the uplink`;
      judge.report("one-talker", line.from, deed, [holder.line, asked[0]?.line, line]);
    }
    const isCertain = !asked.some(({ doubtful }) => doubtful);
    call.holder = isCertain ? { lower: line.to, level: levelIn(line), line } : undefined;
  };

  judge.on(SIGNALLING, (line) => {
    const [kind, call] = [signalIn(line), tally.callOf(line)];
    if (!kind || !call) return;
    const [upper, lower] = goesUp(kind) ? [line.to, line.from] : [line.from, line.to];
    const branch = tally.branchOf(line, upper, lower);
    if (!branch) return;
    const { holder, anchor } = call;
    if (kind === "ack" || kind === "release" || kind === "free") call.changed = true;
    if (kind === "request") {
      if (branch.asked.push({ line }) > MOST_OPEN) branch.asked.shift();
      branch.owed++;
      owe(line, call, branch);
    } else if (kind === "release") {
      for (const request of branch.asked) request.doubtful = true;
      if (holder?.lower === lower) call.holder = undefined;
    } else if (kind === "free" && upper === anchor) call.holder = undefined;
    else if (kind === "reset" && holder?.level === EMERGENCY) holder.level = NORMAL;
    if (kind !== "ack" && kind !== "reject") return;

    if (kind === "ack" && upper === anchor) {
      accept(line, call, branch);
      branch.acknowledged++;
    } else if (kind === "ack") {
      const above = tally.branchOf(line, anchor, upper);
      if (above && above.acknowledged > 0) above.acknowledged--;
      else if (!judge.midway)
        judge.report("one-talker", upper, "accepted a talker whom the anchor has not accepted", [line]);
    }
    judge.judged("uplink-answered-once");
    if (!branch.asked.shift() && !judge.midway)
      judge.report("uplink-answered-once", upper, `answered an uplink request that ${lower} has not open`, [line]);
    branch.owed = Math.max(0, branch.owed - 1);
    if (branch.owed === 0) owed.received(`uplink ${line.call} ${lower}`);
  });

  judge.on("CONNECT", (line) => {
    const call = judge.roleOf(line.to) === "bss" ? tally.callOf(line) : undefined;
    if (call && !call.changed)
      call.holder = { lower: line.from === call.anchor ? line.to : line.from, level: NORMAL, line };
  });
  // These can end a turn, and need not name the call.
  judge.on(["CLEAR_REQUEST", "ABORT", "REL"], ({ from, to }) => {
    for (const call of tally.calls.values()) {
      if (call.holder?.lower === from) call.holder = undefined;
      if (call.branches.get(to)?.get(from)?.opened) call.changed = true;
    }
  });
  paths.onForget(() => {
    for (const call of tally.calls.values()) {
      Object.assign(call, { holder: undefined, changed: true });
      for (const branches of call.branches.values())
        for (const branch of branches.values()) {
          branch.owed = 0;
          for (const request of branch.asked) request.doubtful = true;
        }
    }
  });
}

function setUps({ judge, owed, paths }: Model): void {
  judge.on(["SETUP", "IMMEDIATE_SETUP"], (line) => {
    if (judge.roleOf(line.from) !== "bss") return;
    owed.owe(`setup ${line.from}`, {
      rule: "setup-answered",
      cause: line,
      deed: `never answered a set-up from ${line.from}`,
      excused: () => paths.disturbedSince(line.t),
    });
  });
  judge.on(["CONNECT", "TERMINATION", "CLEAR_COMMAND"], (line) => owed.received(`setup ${line.to}`));
  judge.on(["CLEAR_REQUEST", "UPLINK_RELEASE_INDICATION", "HANDOVER_PERFORMED"], (line) => {
    if (line.message !== "UPLINK_RELEASE_INDICATION" || (line.fields.cause ?? "callControl") !== "callControl")
      owed.received(`setup ${line.from}`);
  });
}

function clearing({ judge, owed, paths }: Model, tally: Tally): void {
  judge.on(["VGCS_SETUP", "VGCS_ASSIGNMENT_REQUEST", "PREPARE_GROUP_CALL"], (line) => {
    const branch = tally.branchOf(line, line.from, line.to);
    if (!branch) return;
    branch.clearings += line.message === "VGCS_ASSIGNMENT_REQUEST" && !branch.opened ? 2 : 1;
    branch.opened ??= line;
  });
  judge.on(["CLEAR_COMMAND", "SEND_GROUP_CALL_END_SIGNAL_ACK"], (line) => {
    const branch = line.fields.connection === undefined ? tally.branchOf(line, line.from, line.to) : undefined;
    if (!branch) return;
    judge.judged("cleared-once");
    if (branch.clearings > 0) branch.clearings--;
    else if (branch.cleared && !judge.midway)
      judge.report("cleared-once", line.from, `cleared the call at ${line.to} twice`, [branch.cleared, line]);
    Object.assign(branch, { opened: undefined, cleared: line });
    owed.received(`clear ${line.call} ${line.to}`);
  });
  judge.on("ABORT", (line) => {
    const anchor = tally.callOf(line)?.anchor ?? "";
    const branch = tally.branchOf(line, anchor, line.from === anchor ? line.to : line.from);
    if (branch) Object.assign(branch, { opened: undefined, cleared: line });
  });
  judge.on("VGCS_TERMIN", (line) => {
    const call = tally.callOf(line);
    if (call?.anchor === line.from) Object.assign(call, { holder: undefined, changed: false });
    for (const [lower, { opened }] of call?.branches.get(line.from) ?? []) {
      if (!opened || judge.roleOf(lower) !== "bss") continue;
      owed.owe(`clear ${line.call} ${lower}`, {
        rule: "nothing-left",
        cause: line,
        from: lower,
        to: line.from,
        deed: `never cleared ${lower} of a call that has ended`,
        proof: [opened],
        excused: () => paths.failedSince(opened.t),
      });
    }
  });
}

/** Whether the message lacks what even a standard wire has: the cell to be assigned, or a caller's connection. */
export function isSketchy({ message, fields }: Line): boolean {
  if (message === "VGCS_ASSIGNMENT_REQUEST") return fields.cell === undefined;
  return (message === "SETUP" || message === "CONNECT") && fields.connection === undefined;
}

export function sketches(model: Model): void {
  const tally = new Tally(model);
  uplink(model, tally);
  setUps(model);
  clearing(model, tally);
}
