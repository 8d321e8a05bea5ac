/** Reading the README and the manual. */

const FENCE = /^ *```(.*)\n([^]*?)^ *```$/gm;

export interface CodeBlock {
  language: string;
  text: string;
}

export const codeBlocks = (markdown: string): CodeBlock[] =>
  [...markdown.matchAll(FENCE)].map(([, language, text]) => ({ language, text }));

export const withoutCodeBlocks = (markdown: string): string => markdown.replace(FENCE, "");
