/** When a message or a paging may take a mobile out of its group call. */
import { EMERGENCY_LEVEL } from "@vgcs/protocol";
import type { Mobile } from "./mobile";

/** The call that a user was in when it wrote a text or answered a paging. One being set up has no instance yet. */
export interface Occasion {
  readonly groupId: string;
  readonly instance?: number;
}

export function occasionOf({ activity, call }: Mobile): Occasion | undefined {
  if (activity.name === "settingUp") return { groupId: activity.groupId };
  return call && { groupId: call.groupId, instance: call.instance };
}

/** NOT-4, TS 43.068 11.3.1.4: a mobile leaves an emergency call only for what its user has done in that call. */
export function mustYield({ call }: Mobile, occasion: Occasion | undefined): boolean {
  if (!call || call.priority < EMERGENCY_LEVEL) return false;
  return call.groupId !== occasion?.groupId || call.instance !== (occasion.instance ?? call.instance);
}
