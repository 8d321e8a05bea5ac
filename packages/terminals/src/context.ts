/** What each part of a fleet can reach of the others. */
import type { Host, KeyRing } from "@vgcs/element";
import type { FleetProvisioning, NetworkSettings } from "@vgcs/protocol";
import type { LocationUpdater } from "./location-updater";
import type { Mobile } from "./mobile/mobile";
import type { Transmitter } from "./transmitter";

export interface FleetContext {
  readonly host: Host;
  readonly provisioning: FleetProvisioning;
  readonly network: NetworkSettings;
  readonly keys: KeyRing;
  readonly radio: Transmitter;
  readonly locationUpdater: LocationUpdater;
  /** The mobiles that report the audio that they play. */
  readonly monitored: Set<Mobile>;
  /** Whether the network has talker priorities. Mobiles assume so until an UPLINK_BUSY comes without one (4.2.2.1). */
  talkerPriorities: boolean;
}
