export { Markup, markup, pageHtml } from "./html";
export type { Child } from "./dom";
