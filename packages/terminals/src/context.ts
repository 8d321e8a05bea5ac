/** What each part of a fleet can reach of the others. */
import type { Host, KeyRing } from "@vgcs/element";
import type { FleetProvisioning, NetworkSettings } from "@vgcs/protocol";
import type { Transmitter } from "./air/transmitter";
import type { LocationUpdater } from "./location-updater";
import type { Mobile } from "./mobile/mobile";

/** A place in the order of a fleet's events. Unlike a time, no two events share one. */
export type Moment = number;

export interface FleetContext {
  readonly host: Host;
  readonly provisioning: FleetProvisioning;
  readonly network: NetworkSettings;
  readonly keys: KeyRing;
  readonly radio: Transmitter;
  readonly locationUpdater: LocationUpdater;
  /** The mobiles that report the audio that they play. */
  readonly monitored: Set<Mobile>;
  readonly hasSingleReceivers: boolean;
  /** A moment that is later than all before it. */
  moment(): Moment;
}
