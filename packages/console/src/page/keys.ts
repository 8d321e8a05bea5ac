/** The keyboard's shortcuts. */
import { h } from "@vgcs/web/browser";
import type { Workspace } from "./workspace";

type Shortcut = [key: string, does: string, run: (workspace: Workspace) => void];

/** Letters choose in a list too. The talker priorities begin with none of the shortcuts, so T works there. */
const isTyping = ({ target }: KeyboardEvent): boolean =>
  (target instanceof HTMLInputElement && target.type !== "checkbox") ||
  (target instanceof HTMLSelectElement && !target.closest(".talk-keys"));

/** Returns the dialog that lists them. */
export function installKeys(current: () => Workspace | undefined, save: () => void): HTMLDialogElement {
  const findTerminal = ({ chooser }: Workspace) => {
    chooser.search.focus();
    chooser.search.select();
  };
  const shortcuts: Shortcut[] = [
    ["F", "Find a terminal. ↑ ↓ choose, and Enter goes to its keys", findTerminal],
    ["T", "Hold to talk", ({ handset }) => handset?.talkKey.hold(true)],
    ["K", "Latch the talk key, or release it", ({ handset }) => handset?.talkKey.toggle()],
    ["L", "Listen to what the terminal hears", (workspace) => workspace.toggleListening()],
    ["M", "Go to the map. Arrows move, and Enter opens", ({ map }) => map.focus()],
    ["/", "Search the ladder", ({ ladder }) => ladder.focusSearch()],
    ["S", "Save the scenario", save],
    ["Esc", "Leave a field, or close the details", (workspace) => workspace.closeDetails()],
    ["?", "Show this list", () => help.showModal()],
  ];
  const rows = shortcuts.flatMap(([key, does]) => [h("dt", {}, h("kbd", {}, key)), h("dd", {}, does)]);
  const close = h("button", { type: "button", onclick: () => help.close() }, "Close");
  const help = h("dialog", { "aria-label": "Keys" }, h("h1", {}, "Keys"), h("dl.pairs", {}, ...rows), close);
  document.addEventListener("keydown", (event) => {
    const workspace = current();
    if (!workspace || event.ctrlKey || event.metaKey || event.altKey || document.querySelector("dialog[open]")) return;
    if (isTyping(event)) return void (event.key === "Escape" && (event.target as HTMLElement).blur());
    // The ladder has a K of its own.
    if (event.defaultPrevented) return;
    const pressed = event.key === "Escape" ? "Esc" : event.key.toUpperCase();
    const [, , run] = shortcuts.find(([key]) => key === pressed) ?? [];
    if (run) event.preventDefault();
    if (!event.repeat) run?.(workspace);
  });
  const letGo = () => current()?.handset?.talkKey.hold(false);
  document.addEventListener("keyup", ({ key }) => key.toUpperCase() === "T" && letGo());
  window.addEventListener("blur", letGo);
  return help;
}
