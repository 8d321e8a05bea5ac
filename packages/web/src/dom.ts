/** Building a page. Text only ever becomes text nodes, so users' words cannot turn into markup. */

export type Child = Node | string | false | undefined;
type Attributes = Record<string, string | number | boolean | undefined | ((event: Event) => void)>;

/** `h("button.chip", {title, onclick}, "text")`. An attribute that is false or undefined is left out. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  selector: Tag | `${Tag}.${string}`,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag as Tag);
  if (classes.length > 0) element.className = classes.join(" ");
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice("on".length), value);
    else if (value !== undefined && value !== false) element.setAttribute(name, value === true ? "" : String(value));
  }
  fill(element, ...children);
  return element;
}

export function fill(element: Element, ...children: Child[]): void {
  element.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
}

/** Sets styles through the object model, which a strict Content-Security-Policy allows. */
export function styled<T extends HTMLElement>(element: T, styles: Record<string, string>): T {
  for (const [name, value] of Object.entries(styles)) element.style.setProperty(name, value);
  return element;
}

/** What `pageHtml` was given as `data`. */
export const pageData = <T>(): T => JSON.parse(document.getElementById("data")?.textContent ?? "null") as T;

/** A button that switches between light and dark. Until it is pressed the page follows the system. */
export function themeButton(): HTMLButtonElement {
  const root = document.documentElement;
  const onclick = () => {
    const dark = root.dataset.theme
      ? root.dataset.theme === "dark"
      : matchMedia("(prefers-color-scheme: dark)").matches;
    root.dataset.theme = dark ? "light" : "dark";
  };
  return h("button.theme", { type: "button", title: "Light or dark", "aria-label": "Light or dark", onclick });
}
