/** Hold to talk, by pointer or keyboard, and the latch that keeps the key down while another terminal is used. */
import type { TalkerLevel } from "@vgcs/element";
import { h } from "@vgcs/web/browser";
import type { Chosen } from "../messages";
import { button, type Controls, options } from "./controls";

export class TalkKey {
  readonly element: HTMLElement;
  private readonly key = h("button.talk", { type: "button", "aria-keyshortcuts": "T" }, "Hold to talk");
  private readonly latch = button(
    "Latch",
    () => this.toggle(),
    "Keep talking, also while you use another terminal (K)",
  );
  private readonly priority = h("select", { "aria-label": "Talker priority", title: "Talker priority" });
  private isHeld = false;
  private isLatched = false;

  constructor(
    private readonly terminal: Chosen,
    private readonly controls: Controls,
  ) {
    const { key, priority } = this;
    priority.append(...options(["normal"], ["privileged"], ["emergency"]));
    priority.hidden = terminal.kind !== "subscriber";
    key.onpointerdown = (event) => {
      if (event.button !== 0) return;
      key.setPointerCapture(event.pointerId);
      this.hold(true);
    };
    key.onlostpointercapture = key.onblur = () => this.hold(false);
    key.oncontextmenu = (event) => event.preventDefault();
    key.onkeydown = key.onkeyup = (event) => {
      if (event.key !== " " && event.key !== "Enter") return;
      event.preventDefault();
      if (!event.repeat) this.hold(event.type === "keydown");
    };
    this.element = h("div.row.talk-keys", {}, key, priority, this.latch);
  }

  hold(on: boolean): void {
    if (on === this.isHeld) return;
    this.isHeld = on;
    this.key.classList.toggle("held", on);
    this.talk(on, false);
  }

  toggle(): void {
    this.talk(!this.isLatched, true);
  }

  /** The caller's first turn needs no key, and counts as latched. */
  show({ seen, speaking }: Chosen): void {
    const isTalking = seen?.state === "talking" || (speaking && seen?.state !== "listening" && seen?.state !== "idle");
    this.isLatched = isTalking && !this.isHeld;
    this.latch.textContent = this.isLatched ? "Release" : "Latch";
    this.key.classList.toggle("live", isTalking && seen?.state !== "requesting");
  }

  private talk(on: boolean, latch: boolean): void {
    const priority = this.priority.value as TalkerLevel;
    void this.controls.ask({ type: "talk", by: this.terminal.name, on, latch, priority });
  }
}
