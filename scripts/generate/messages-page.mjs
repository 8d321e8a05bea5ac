/** docs/reference/messages.md: every message, type and enum of proto/. */
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { link, page, table } from "./markdown.mjs";
import { introductionOf, meaningOf, prose, routeOf, sharedMeanings } from "./proto-comments.mjs";
import { bodiesOf, camel, envelopeOf, isEnum, isOptional, typesOf } from "./proto.mjs";

const INTRODUCTION = `# Messages

This page lists every message that the elements exchange, for someone who writes an element or reads a trace. The messages
are Protocol Buffers, defined in [\`proto/\`](../../proto). They are modelled on the 3GPP messages, and do not use the 3GPP
encodings. [Links](../links.md) says how they are carried, and [the configuration](config.md) what an element is told.

- Clauses and figures are those of 3GPP TS 43.068 unless another specification is named.
- References, group IDs, IMSIs and telephone numbers are strings of digits, since leading zeros count.
- Fields have their protobuf names here. [Traces](trace.md) and flow lines spell them in lower camel case:
  \`talker_priority\` is \`talkerPriority\`.`;

const nameOf = (body) => body.name.toUpperCase();
const fileOf = (type) => basename(type.filename);
/** A type's heading has a word before its name, because a message such as SETUP would have the same anchor. */
const headingOf = (type) => `${isEnum(type) ? "Enum" : "Type"} ${type.name}`;

function typeText(field) {
  const { resolvedType, type } = field;
  const name = resolvedType ? link(type, headingOf(resolvedType).replace(" ", "-")) : type;
  return `${field.repeated ? "repeated " : isOptional(field) ? "optional " : ""}${name}`;
}

function fieldTable(fields, shared) {
  if (fields.length === 0) return "It has no fields.";
  const rows = fields.map((field) => [field.id, `\`${field.name}\``, typeText(field), meaningOf(field, shared)]);
  return table(["No.", "Field", "Type", "Meaning"], rows);
}

function enumTable(type) {
  const rows = Object.entries(type.values).map(([name, number]) => {
    if (!type.comments[name]) throw new Error(`${type.fullName}.${name} needs a comment.`);
    return [number, `\`${name}\``, `\`${camel(name)}\``, prose(type.comments[name])];
  });
  return table(["No.", "Value", "In traces", "Meaning"], rows);
}

function messageSection(body, shared, { describeMessage, isTraced }) {
  const [name, type] = [nameOf(body), body.resolvedType];
  const facts = describeMessage(name);
  if (!facts && isTraced(name)) throw new Error(`${name} needs a clause and a purpose in the ladder's catalogue.`);
  return [
    `### ${name}`,
    prose(facts?.purpose ?? type.comment),
    [
      `- Route: ${routeOf(body)}`,
      `- Envelope field: ${body.id}, \`${body.name}\`, of type \`${type.name}\``,
      ...(facts ? [`- Clause: ${facts.clause}`] : []),
      ...(facts?.protocol ? [`- Protocol in captures: ${facts.protocol}`] : []),
      ...(isTraced(name) ? [] : ["- It is not traced."]),
    ].join("\n"),
    facts && prose(type.comment),
    fieldTable(type.fieldsArray, shared),
  ];
}

export function messagesPage(proto, facts) {
  const [envelope, bodies, shared] = [envelopeOf(proto), bodiesOf(proto), sharedMeanings(proto)];
  const files = [...new Set(bodies.map((body) => body.resolvedType.filename))];
  const bodiesIn = (file) => bodies.filter((body) => body.resolvedType.filename === file);
  const wrapping = envelope.fieldsArray.filter((field) => !bodies.includes(field));
  const fields = [...wrapping, ...typesOf(proto).flatMap((type) => type.fieldsArray ?? [])];
  const parts = typesOf(proto).filter((type) => fields.some(({ resolvedType }) => resolvedType === type));
  const partSection = (type) => [
    `### ${headingOf(type)}`,
    `${prose(type.comment)} Defined in \`${fileOf(type)}\`.`.trim(),
    isEnum(type) ? enumTable(type) : fieldTable(type.fieldsArray, shared),
  ];

  return page("proto/ and the ladder's catalogue", [
    INTRODUCTION,
    table(
      ["Section", "Holds"],
      [
        [link("The envelope", "The-envelope"), "What every message travels in"],
        [link("Shared fields", "Shared-fields"), "The field names that mean the same in every message"],
        ...files.map((file) => [
          link(basename(file), basename(file).replace(".", "")),
          bodiesIn(file)
            .map((body) => link(nameOf(body), nameOf(body)))
            .join(", "),
        ]),
        [`${link("Types", "Types")}, ${link("Enums", "Enums")}`, "What the fields of messages are made of"],
        [link("Generating code", "Generating-code"), "The commands for Python, Go, C++ and Java"],
      ],
    ),
    "## The envelope",
    introductionOf(envelope.filename),
    "Besides the one field that holds its message, an envelope has these:",
    fieldTable(wrapping, shared),
    "## Shared fields",
    table(
      ["Field", "Meaning"],
      [...shared].map(([name, meaning]) => [`\`${name}\``, meaning]),
    ),
    files.map((file) => [
      `## ${basename(file)}`,
      introductionOf(file),
      bodiesIn(file).map((body) => messageSection(body, shared, facts)),
    ]),
    "## Types",
    parts.filter((type) => !isEnum(type)).map(partSection),
    "## Enums",
    parts.filter(isEnum).map(partSection),
    readFileSync(join(import.meta.dirname, "generating-code.md"), "utf8").trimEnd(),
  ]);
}
