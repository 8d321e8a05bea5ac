/** docs/reference/config.md: the file that VGCS_CONFIG names, from its TypeScript types. */
import { JsonTypes } from "./json-types.mjs";
import { link, page } from "./markdown.mjs";

const INTRODUCTION = `# An element's configuration

An element that the testbed starts for you finds the path of a JSON file in the environment variable \`VGCS_CONFIG\`. The file
tells it where to listen, who its peers are, and its share of the topology. This command prints the same for any element:

\`\`\`sh
vgcs node north-gcr --topology topology.yaml --print-config
\`\`\`

The values come from the [topology](../topology.md), with its defaults filled in. A later release may add keys, so an element
should pass over those that it does not know. [Labs](../lab.md) says how to write an element and how keys are derived from
\`keySeed\`, and [Messages](messages.md) lists what it sends and receives.`;

export function configPage(source) {
  const types = new JsonTypes(source);
  const roles = types.variants("Provisioning", "role").map(({ type, tags: [role] }) => ({ role, symbol: type.symbol }));
  types.leaveOut(source.find("Provisioning"));
  return page("packages/runtime/src/config.ts and the types that it names", [
    INTRODUCTION,
    ["## The file", types.describe(source.find("NodeConfig"))],
    "## Provisioning",
    `The keys of \`provisioning\` depend on its role: ${roles.map(({ role }) => link(role, `Role-${role}`)).join(", ")}.`,
    roles.map(({ role, symbol }) => [`### Role ${role}`, types.describe(symbol)]),
    ["## Types", types.remaining()],
  ]);
}
