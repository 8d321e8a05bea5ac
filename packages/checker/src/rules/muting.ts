/** Figure 5b: a relay sets its talker's downlink as the anchor has told it. */
import { type Line, recordOf } from "../fields";
import { attached, type Model } from "../model";
import type { Leg } from "../model/call-instance";
import { needsCause } from "./causes";

export const unmutes = (line: Line | undefined): boolean =>
  (recordOf(line?.fields.stateAttributes) ?? line?.fields)?.downlinkAttached === true;

/** The anchor's words to a relay, each different from the one before. The talker is muted to begin with. */
export const settingsOf = attached<Leg, { count: number; latest?: Line }>(() => ({ count: 0 }));

export function muting(model: Model): void {
  const { judge, calls } = model;
  /** For each BSS of a relay, how many of those words the relay must have read. */
  const readOf = attached<Leg, { count: number; connection?: unknown }>(() => ({ count: 0 }));
  judge.on("FORWARD_GROUP_CALL_SIGNALLING", (line) => {
    const leg = line.fields.stateAttributes && calls.instanceOf(line)?.legs.get(line.to);
    if (!leg) return;
    const settings = settingsOf(leg);
    if (unmutes(line) !== unmutes(settings.latest)) settings.count++;
    settings.latest = line;
  });
  judge.on("SET_PARAMETER", (line) => {
    const instance = calls.latest(line.call);
    const [above, leg] = [instance?.legs.get(line.from), instance?.legs.get(line.to)];
    if (above?.kind !== "relay" || !leg || above.over !== undefined) return;
    const read = readOf(leg);
    const isSameTalker = read.connection === line.fields.connection;
    read.connection = line.fields.connection;
    if (unmutes(line) === (read.count % 2 === 1)) return;
    const isTold = read.count < settingsOf(above).count;
    if (isTold) read.count++;
    // A new talker may be muted before the relay turns to its setting.
    if (unmutes(line) || isSameTalker)
      needsCause(model, line, isTold, above.upper, `word that ${unmutes(line) ? "a" : "no"} dispatcher talks`);
  });
}
