/** Pages that are one file, load nothing, and run no script but their own. */
import { createHash } from "node:crypto";

export class Markup {
  constructor(readonly text: string) {}
}

type Part = Markup | string | number | false | undefined | readonly Part[];

const escaped = (text: string): string => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

function partText(part: Part): string {
  if (part instanceof Markup) return part.text;
  if (part === false || part === undefined) return "";
  return typeof part === "object" ? part.map(partText).join("") : escaped(String(part));
}

/** A template in which every value is text, unless it is itself `markup`. Quote every attribute. */
export function markup(literals: TemplateStringsArray, ...parts: Part[]): Markup {
  return new Markup(literals.map((literal, index) => literal + partText(parts[index])).join(""));
}

export interface Page {
  title: string;
  css: string;
  script?: string;
  /** For the script, which reads it with `pageData`. */
  data?: unknown;
  body?: Markup;
  /** The script may connect to the server that sent the page. */
  live?: boolean;
}

const hashOf = (text: string): string => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

export function pageHtml({ title, css, script, data, body, live }: Page): string {
  const policy = [
    "default-src 'none'",
    `style-src ${hashOf(css)}`,
    `script-src ${script === undefined ? "'none'" : hashOf(script)}`,
    ...(live ? ["connect-src 'self'"] : []),
    "img-src data:",
    "media-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
  const json = data === undefined ? undefined : new Markup(JSON.stringify(data).replaceAll("<", "\\u003c"));
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${new Markup(policy)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>${new Markup(css)}</style>
</head>
<body>
${body}
${json && markup`<script type="application/json" id="data">${json}</script>`}
${script !== undefined && markup`<script>${new Markup(script)}</script>`}
</body>
</html>
`.text;
}
