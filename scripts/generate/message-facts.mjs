/** What the product's own code knows of each message: its clause and purpose, and whether it is traced. */
import { loadSource } from "./load-source.mjs";

const SOURCE = `
  export { isTraced } from "@vgcs/protocol";
  export { describeMessage } from "./packages/report/src/ladder/catalogue";`;

export const loadMessageFacts = (root) => loadSource(root, SOURCE);
