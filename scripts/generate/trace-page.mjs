/** docs/reference/trace.md: the lines of a trace, from their TypeScript types. */
import { JsonTypes } from "./json-types.mjs";
import { page, table } from "./markdown.mjs";

const INTRODUCTION = `# The trace format

A run records its signalling in \`trace.jsonl\`, which \`vgcs check\` judges and \`vgcs ladder\` draws. The file is UTF-8, with
one JSON object on each line. The first line is [the header](#the-header). Every other line is [an event](#event-lines) if
it has the key \`event\`, and else [a message](#message-lines).

\`\`\`json
{"t":147.109,"event":"action","verb":"press","by":"ben","priority":"emergency"}
{"t":152.953,"from":"south-1","to":"south","message":"UPLINK_REQUEST","call":"101020","fields":{"instance":480129755,"turn":399132690,"cell":"s1","talkerPriority":"emergency","identity":{"tmsi":1921366423}}}
\`\`\`

Each cause stands before its effect, and the time \`t\` never falls. A later release may add keys and events, so a reader
should pass over those that it does not know. [Messages](messages.md) lists each message's fields, and says which few
messages are not traced.`;

const ACTIONS = `An \`action\` event has the keys of its verb. [Scenarios](../scenarios.md) says what the verbs do. In a trace their values are
resolved: \`call\` is a reference, \`group\` is a group ID, and \`to\` is a number, except that in \`move\` it is a cell. \`by\` names
the subscriber or dispatcher who acts, except that in \`delay\` it is the delay. \`speak\` has \`sound\` only for a tone, which is
given in hertz. \`monitor\` is no step of a scenario: it turns the recording of a terminal's audio on or off.`;

export function tracePage(source) {
  const types = new JsonTypes(source);
  const verbs = ["Action", "Fault"]
    .flatMap((union) => types.variants(union, "verb"))
    // A runner resets a running lab before its trace begins.
    .filter(({ tags }) => !tags.includes("reset"))
    .map(({ type, tags }) => {
      const keys = type.getProperties().filter(({ name }) => name !== "verb");
      return [tags.map((tag) => `\`${tag}\``).join(", "), keys.map((key) => types.keyText(key)).join(", ")];
    });
  return page("packages/protocol/src/trace.ts and the types that it names", [
    INTRODUCTION,
    ["## The header", types.describe(source.find("TraceHeader"))],
    ["## Message lines", types.describe(source.find("TraceMessage"))],
    ["## Event lines", types.describe(source.find("TraceEvent"))],
    ["### Actions", ACTIONS, table(["Verb", "Other keys"], verbs)],
    ["## Types", types.remaining()],
  ]);
}
