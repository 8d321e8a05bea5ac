/** Which fields of proto/ a trace leaves out, and what the generator does with a marker that would have no effect. */
import { decodeFrame, traceMessage } from "@vgcs/protocol";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { loadSync, Type } from "protobufjs";
import { folderWith, readText, ROOT, startCommand } from "./support/command";

const PROTO = join(ROOT, "proto");

/** A value with every field set, and none at its default. */
function filled(type) {
  const one = (field) => {
    if (field.resolvedType instanceof Type) return filled(field.resolvedType);
    return { string: "1", bytes: Uint8Array.of(1), bool: true }[field.type] ?? 1;
  };
  return Object.fromEntries(type.fieldsArray.map((field) => [field.name, field.repeated ? [one(field)] : one(field)]));
}

const absentFrom = (shown, type) =>
  type.fieldsArray.flatMap(({ name, resolvedType }) => {
    if (shown[name] === undefined) return [`${type.name}.${name}`];
    return resolvedType instanceof Type ? absentFrom([shown[name]].flat()[0], resolvedType) : [];
  });

test("a trace leaves out the keys and the expected response, and no other field", () => {
  const Envelope = loadSync(join(PROTO, "envelope.proto")).resolveAll().lookupType("vgcs.Envelope");
  const absent = Envelope.oneofs.body.fieldsArray.flatMap(({ name, resolvedType }) => {
    const line = traceMessage(0, "a", "b", decodeFrame(Envelope.encode({ [name]: filled(resolvedType) }).finish()));
    return line ? absentFrom({ call: line.call, ...line.fields }, resolvedType) : [];
  });
  expect([...new Set(absent)].sort()).toEqual([
    "AuthenticationVector.key",
    "AuthenticationVector.response",
    "GroupCipher.vstk",
    "IndividualCipher.key",
  ]);
});

test.each([
  ["misspelt", "common.proto", "// @secret", "// @secert"],
  ["without its @", "common.proto", "// @secret", "// Secret."],
  ["late in the comment", "common.proto", "// @secret", "// A key. @secret"],
  ["above a message", "common.proto", "message GroupCipher", "// @secret All of it.\nmessage GroupCipher"],
  ["on a field of the envelope", "envelope.proto", "hello = 10;", "hello = 10; // @secret All of it."],
])("the generator refuses a marker that is %s", async (_, file, right, wrong) => {
  const files = Object.fromEntries(readdirSync(PROTO).map((name) => [name, readText(PROTO, name)]));
  const folder = folderWith({ ...files, [file]: files[file].replace(right, wrong) });
  const script = `import { readProto } from "${pathToFileURL(join(ROOT, "scripts/generate/proto.mjs"))}"; readProto(".")`;
  const { code, output } = await startCommand(folder, process.execPath, ["--input-type=module", "-e", script]).ended;
  const line = files[file].split("\n").findIndex((text) => text.includes(right)) + 1;
  expect(output).toContain(`proto/${file}:${line}: this line does not mark a field as secret`);
  expect(code).toBe(1);
});
