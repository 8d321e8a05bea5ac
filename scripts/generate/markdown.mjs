/** The pieces of Markdown that the reference pages share. */

export const oneLine = (text) => text.replace(/\s*\n\s*/g, " ").trim();

export const link = (text, heading) => `[${text}](#${heading.toLowerCase()})`;

export function table(headings, rows) {
  const line = (cells) => `| ${cells.map((cell) => oneLine(String(cell)).replaceAll("|", "\\|")).join(" | ")} |`;
  return [line(headings), `|${"---|".repeat(headings.length)}`, ...rows.map(line)].join("\n");
}

/** `blocks` are paragraphs, headings and tables, in lists of any depth. Empty ones are left out. */
export function page(sources, blocks) {
  const notice = `<!-- Generated from ${sources} by \`npm run generate\`. Do not edit. -->`;
  return `${[notice, ...blocks.flat(Infinity)].filter(Boolean).join("\n\n")}\n`;
}
