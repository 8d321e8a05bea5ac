/** The scenario's steps, beside the ladder. */
import type { StepResult } from "@vgcs/testbed";
import { h } from "@vgcs/web/browser";
import { timeSpanText } from "../ladder/labels";
import { STATUS_WORDS } from "./data";

const MARKS = { passed: "✓", failed: "✕", notTestable: "?", notRun: "·" };

export class StepList {
  readonly element: HTMLElement;
  private readonly buttons: HTMLElement[];
  private current?: HTMLElement;

  constructor(steps: readonly StepResult[], open: (step: number) => void) {
    this.buttons = steps.map(({ index, line, text, status, durationMs = 0, heldAfterMs }) => {
      const [, verb = "", rest = text] = /^(\w+:)(.*)$/s.exec(text) ?? [];
      const title = `${STATUS_WORDS[status]}${line === undefined ? "" : `, line ${line}`}\n${text}`;
      const held = heldAfterMs !== undefined && h("b", {}, ` → ${timeSpanText(heldAfterMs)} after the action`);
      return h(
        `button.step.${status}`,
        {
          type: "button",
          title,
          tabindex: index === 0 ? 0 : -1,
          disabled: status === "notRun",
          onclick: () => open(index),
        },
        h("i", { "aria-label": STATUS_WORDS[status] }, MARKS[status]),
        h("span.number", {}, String(index + 1)),
        h("span.text", {}, h("b", {}, verb), rest, held),
        h("span.number", {}, durationMs > 0 && timeSpanText(durationMs)),
      );
    });
    this.element = h("ol.steps", { "aria-label": "Steps" });
    for (const button of this.buttons) this.element.append(h("li", {}, button));
    this.element.onkeydown = (event) => {
      const move = event.key === "ArrowDown" ? 1 : event.key === "ArrowUp" ? -1 : 0;
      if (move === 0) return;
      event.preventDefault();
      const next = this.buttons[this.buttons.findIndex((button) => button === event.target) + move];
      next?.focus();
      next?.click();
    };
  }

  show(step: number | undefined): void {
    const button = step === undefined ? undefined : this.buttons[step];
    if (button === this.current) return;
    this.current?.removeAttribute("aria-current");
    this.current = button;
    button?.setAttribute("aria-current", "step");
    button?.scrollIntoView({ block: "nearest" });
  }
}
