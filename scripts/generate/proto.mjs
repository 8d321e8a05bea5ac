/** Reads proto/ with its comments, for the generators of the codec and of the reference. */
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import protobuf from "protobufjs";

/** Marks a field that traces leave out. The option `debug_redact` would say the same, but protoc 3.21 lacks it. */
export const SECRET = "@secret";
const MARKED_FIELD = new RegExp(`^\\s*(?:\\w+ )?\\w+ (\\w+) = (\\d+); // ${SECRET} `);
const LOOKS_LIKE_A_MARKER = /@|secret|redact/i;

export const camel = (name) => name.toLowerCase().replace(/_(.)/g, (_, letter) => letter.toUpperCase());
export const isEnum = (type) => type instanceof protobuf.Enum;
export const isOptional = (field) => field.options?.proto3_optional === true;
export const isSecret = (field) => field.comment?.startsWith(`${SECRET} `) === true;

export const envelopeOf = (proto) => proto.lookupType("vgcs.Envelope");
/** The envelope's field for each message. */
export const bodiesOf = (proto) => envelopeOf(proto).oneofs.body.fieldsArray;
/** Every message type and enum but the envelope. */
export const typesOf = (proto) => proto.lookup("vgcs").nestedArray.filter((type) => type !== envelopeOf(proto));

/**
 * A marker that is misspelt or misplaced would let a key into traces, and protoc does not read comments. So every line
 * that resembles a marker, outside backticks, must be that of a field which the codec really leaves out.
 */
function checkMarkers(proto, file) {
  const secrets = typesOf(proto)
    .filter((type) => type.filename === file && !isEnum(type))
    .flatMap((type) => type.fieldsArray.filter(isSecret));
  for (const [index, line] of readFileSync(file, "utf8").split("\n").entries()) {
    if (!LOOKS_LIKE_A_MARKER.test(line.replace(/`[^`]*`/g, ""))) continue;
    const [, name, id] = MARKED_FIELD.exec(line) ?? [];
    if (secrets.some((field) => field.name === name && field.id === Number(id))) continue;
    throw new Error(
      `proto/${basename(file)}:${index + 1}: this line does not mark a field as secret. ` +
        `Write a marker on the field's own line: bytes key = 2; // ${SECRET} Its meaning.`,
    );
  }
}

export function readProto(folder) {
  const options = { keepCase: true, alternateCommentMode: true, preferTrailingComment: true };
  const proto = new protobuf.Root().loadSync(join(folder, "envelope.proto"), options);
  proto.resolveAll();
  for (const file of proto.files) checkMarkers(proto, file);
  return proto;
}
