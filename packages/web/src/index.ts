export { Markup, markup, pageHtml } from "./html";
