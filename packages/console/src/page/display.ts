/** What a terminal shows its user. */
import type { UserCause } from "@vgcs/element";
import { type Child, h } from "@vgcs/web/browser";
import type { Chosen, NamedTerminalView } from "../messages";
import { toneOf } from "./controls";

const CAUSES: Record<UserCause, string> = {
  busy: "Busy",
  preempted: "Pre-empted",
  notAuthorized: "Not authorized",
  notSubscribed: "Not subscribed",
  noSuchCall: "No such call",
  congestion: "Congestion",
  released: "Released by the network",
  radioLost: "Radio contact lost",
};

function facts(seen: NamedTerminalView): Child[] {
  if (seen.kind === "dispatcher") {
    return [
      seen.info && `caller: ${seen.info}`,
      seen.waiting.length > 0 && `waiting: ${seen.waiting.join(", ")}`,
      seen.held.length > 0 && `held: ${seen.held.join(", ")}`,
      seen.grantTone && "grant tone",
    ];
  }
  const priority = seen.talkerPriority && seen.talkerPriority !== "normal" ? ` (${seen.talkerPriority})` : "";
  return [
    `cell ${seen.cell}`,
    !seen.registered && "not registered",
    seen.uplink && `uplink ${seen.uplink}${priority}`,
    seen.state !== "talking" && seen.talkerInfo,
    seen.channel === "dedicated" && "own channel",
    seen.muted && "muted",
    seen.paged && (seen.paged === "call" ? "ringing" : "paged for a text"),
  ];
}

/** `cause` outlasts the terminal's own, which letting go of the talk key clears at once. */
export function display({ seen, element }: Chosen, cause: UserCause | undefined, isForeign: boolean): Child[] {
  if (!seen) return [h("p.muted", {}, `Nothing is seen of it: ${element} is ${isForeign ? "foreign" : "down"}.`)];
  const news = [
    seen.hears.length > 0 && `Hears ${seen.hears.join(", ")}`,
    seen.report && `Last text ${seen.report}`,
    seen.acknowledgedBy.length > 0 && `${seen.acknowledgedBy.length} acknowledged`,
  ];
  return [
    h(
      "p.headline",
      {},
      h(`b.state.${toneOf(seen.state)}`, {}, seen.state),
      seen.call !== undefined && h("span", {}, `in ${seen.call}`),
      seen.emergency && h("span.badge.emergency", {}, "Emergency"),
    ),
    h("p.muted", {}, facts(seen).filter(Boolean).join(" · ")),
    h("p.news", {}, cause && h("span.cause", {}, CAUSES[cause]), news.filter(Boolean).join(" · ")),
  ];
}
