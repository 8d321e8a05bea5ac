/** Speech between the radio and the A interface. */
import type { Speech as SpeechFrame } from "@vgcs/protocol";
import type { Link } from "./link";
import type { Site } from "./site";

export class Speech {
  constructor(private readonly site: Site) {}

  fromMobile(_link: Link, _frame: SpeechFrame): void {
    this.site.host.drop("speech");
  }

  fromMsc(_packet: Uint8Array): void {
    this.site.host.drop("speech");
  }
}
