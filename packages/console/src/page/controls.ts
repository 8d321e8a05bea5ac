/** What the console's panels share. */
import { type Child, fill, h } from "@vgcs/web/browser";
import type { Request } from "./connection";

/** What a panel can ask for. Each resolves to whether it was done, and shows the user why not. */
export interface Controls {
  /** `step` is an action as a scenario would hold it. */
  act(step: Record<string, unknown>): Promise<boolean>;
  ask(request: Request): Promise<boolean>;
  choose(terminal: string): void;
}

export const button = (label: string, onclick: () => unknown, title?: string): HTMLButtonElement =>
  h("button", { type: "button", title, onclick }, label);

/** A row of fields. Enter in any of them submits it. */
export function form(submit: () => unknown, ...children: Child[]): HTMLFormElement {
  const onsubmit = (event: Event) => {
    event.preventDefault();
    submit();
  };
  return h("form.row", { onsubmit }, ...children);
}

export const options = (...pairs: [value: string, label?: string][]): HTMLOptionElement[] =>
  pairs.map(([value, label]) => h("option", { value }, label ?? value));

/** Unlike `disabled`, this leaves the keyboard's focus where it is, and the network can still be asked. */
export const dim = (element: HTMLElement, isIdle: boolean): boolean => element.classList.toggle("dim", isIdle);

/**
 * Fills an element, keeping each child that would not change, so that a click or the focus on it survives an update.
 * A kept child keeps its handlers too: they must depend on nothing but what it shows.
 */
export function refill(element: Element, ...children: Child[]): void {
  const fresh = h("div");
  fill(fresh, ...children);
  const wanted = [...fresh.childNodes];
  for (const [index, child] of wanted.entries()) {
    const old = element.childNodes[index];
    if (!old) element.append(child);
    else if (!old.isEqualNode(child)) replaceKeepingFocus(old, child);
  }
  while (element.childNodes.length > wanted.length) element.lastChild?.remove();
}

function replaceKeepingFocus(old: ChildNode, fresh: ChildNode): void {
  const buttonsIn = (node: Node) =>
    node instanceof HTMLButtonElement ? [node] : node instanceof Element ? [...node.querySelectorAll("button")] : [];
  const focused = buttonsIn(old).findIndex((one) => one === document.activeElement);
  old.replaceWith(fresh);
  buttonsIn(fresh)[focused]?.focus();
}

/** The class that gives a terminal's state its colour. */
export const toneOf = (state: string | undefined): string =>
  ({ talking: "good", connected: "good", listening: "normal", idle: "quiet", none: "quiet" })[state ?? "none"] ??
  "warn";
