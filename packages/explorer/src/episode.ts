/** A stretch of a run that begins with the network healthy and at rest: how things stood then, and what was done since. */
import type { AnchorView, SubscriberView } from "@vgcs/element";
import type { GroupCall, StepAction, Subscriber } from "@vgcs/inputs";
import type { Focus } from "./focus";

/** A subscriber as it was at rest. */
export interface Party {
  who: Subscriber;
  view: SubscriberView;
  /** The call that it was in, and the anchor's view of that call. */
  within?: { call: GroupCall; anchor: AnchorView };
}

export class Episode {
  /** The actions so far, but for those that change no outcome. */
  readonly actions: StepAction[] = [];
  /** The subscribers who were registered, and whom the network can authenticate. */
  readonly parties: Party[];
  /** Whether a link of the service centre has been slowed, which holds up short messages and nothing else. */
  slowsTexts = false;
  /** The calls that were up, each with the cells in which it had a channel. */
  private readonly calls = new Map<GroupCall, { anchor: AnchorView; cells: string[] }>();

  constructor(
    private readonly focus: Focus,
    /** Every action of the run before the episode. */
    readonly earlier: readonly StepAction[],
  ) {
    for (const call of focus.topology.groupCalls.values()) {
      const anchor = focus.atAnchor(call);
      if (anchor) this.calls.set(call, { anchor, cells: focus.cellsOf(call) });
    }
    this.parties = focus.subscribers.flatMap((who) => {
      const view = focus.see(who);
      if (!view?.registered || who.wrongKey) return [];
      const call = focus.topology.references.get(view.call ?? "");
      const anchor = call && this.calls.get(call)?.anchor;
      if (!call) return [{ who, view }];
      return anchor && focus.mayJoin(who, call) ? [{ who, view, within: { call, anchor } }] : [];
    });
  }

  get callsUp(): GroupCall[] {
    return [...this.calls.keys()];
  }

  add(action: StepAction): void {
    const isCentre = (element: string) => this.focus.topology.elements.get(element)?.role === "smsc";
    if (action.verb === "delay" && action.between.some(isCentre)) this.slowsTexts = true;
    else if (action.verb !== "speak") this.actions.push(action);
  }

  party(name: string): Party | undefined {
    return this.parties.find(({ who }) => who.name === name);
  }

  hadChannel(call: GroupCall, cell: string): boolean {
    return this.calls.get(call)?.cells.includes(cell) === true;
  }

  hadEmergency(call: GroupCall): boolean {
    return this.calls.get(call)?.anchor.emergency === true;
  }

  /** The one subscriber who took all the actions, if each has one of these verbs and none is forced. */
  soleActor(...verbs: StepAction["verb"][]): Party | undefined {
    const [first] = this.actions;
    const name = first && "by" in first ? String(first.by) : "";
    const fits = (action: StepAction) =>
      verbs.includes(action.verb) && "by" in action && action.by === name && !("force" in action && action.force);
    return this.actions.every(fits) ? this.party(name) : undefined;
  }

  listenersOf(call: GroupCall): Party[] {
    return this.parties.filter(({ view, within }) => view.state === "listening" && within?.call === call);
  }
}
