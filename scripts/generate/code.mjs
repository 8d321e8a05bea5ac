// Turns the types that protobufjs parses into TypeScript on its Reader and Writer. Its own pbjs makes classes whose
// fields are all optional; elements need a tagged union that the compiler can check, with enums as words.
import { basename } from "node:path";
import prettier from "prettier";
import { pathsOf } from "./proto-comments.mjs";
import { bodiesOf, camel, isEnum, isOptional, isSecret, typesOf } from "./proto.mjs";

const SCALARS = {
  string: { type: "string", wire: 2, blank: '""', read: "readText(r)", kind: "text" },
  bytes: { type: "Uint8Array", wire: 2, blank: "NO_OCTETS", read: "r.bytes()", kind: "octets" },
  bool: { type: "boolean", wire: 0, blank: "false", read: "r.bool()", kind: "flag" },
  uint32: { type: "number", wire: 0, blank: "0", read: "r.uint32()", kind: "number" },
  fixed32: { type: "number", wire: 5, blank: "0", read: "r.fixed32()", kind: "number" },
  uint64: { type: "number", wire: 0, blank: "0", read: "readLarge(r)", kind: "number" },
  double: { type: "number", wire: 1, blank: "0", read: "r.double()", kind: "number" },
};
const SUPPORT = ["NO_OCTETS", "endOf", "expectEnd", "hex", "readLarge", "readText", "skipField"];

const wordsOf = (type) => Object.keys(type.values).map(camel);
const moduleOf = (type) => basename(type.filename, ".proto");
const blankOf = (type) => type.fieldsArray.map((field) => `${camel(field.name)}: ${describe(field).blank}`).join(",");

/** How one field is typed, written, read and shown. */
function describe(field) {
  const target = field.resolvedType;
  let one;
  if (isEnum(target)) {
    const words = `${target.name}Words`;
    const blank = `"${wordsOf(target)[0]}"`;
    const write = (value) => `.uint32(${words}.indexOf(${value}))`;
    one = { type: target.name, wire: 0, blank, read: `${words}[r.uint32()] ?? ${blank}`, kind: "word", write };
  } else if (target) {
    one = { type: target.name, wire: 2, blank: `{${blankOf(target)}}`, kind: "message" };
    one.read = `read${target.name}(r, endOf(r), ${one.blank})`;
    one.show = (value) => `show${target.name}(${value})`;
  } else {
    if (!SCALARS[field.type]) throw new Error(`${field.fullName}: the generator has no ${field.type}`);
    one = { ...SCALARS[field.type], write: (value) => `.${field.type}(${value})` };
    if (field.type === "bytes") one.show = (value) => `hex(${value})`;
  }
  if (field.map || (field.repeated && one.wire !== 2)) throw new Error(`${field.fullName}: no maps or packed lists`);
  const optional = isOptional(field);
  const blank = field.repeated ? "[]" : optional ? "undefined" : one.blank;
  return { show: (value) => value, ...one, optional, blank, tag: field.id * 8 + one.wire };
}

function fieldCode(field) {
  const { type, kind, tag, optional, blank, read, write, show } = describe(field);
  const name = camel(field.name);
  const value = `m.${name}`;
  const put = (item) =>
    write ? `w.uint32(${tag})${write(item)};` : `write${type}(w.uint32(${tag}).fork(), ${item}).ldelim();`;
  if (field.repeated) {
    return {
      declare: `${name}: readonly ${type}[];`,
      write: `for (const item of ${value}) ${put("item")}`,
      read: `case ${tag}: (${value} as ${type}[]).push(${read}); break;`,
      show: `if (${value}.length > 0) shown.${name} = ${value}.map((item) => ${show("item")});`,
    };
  }
  const isSet = { flag: value, octets: `${value}.length > 0` }[kind] ?? `${value} !== ${blank}`;
  const always = !optional && (kind === "message" || kind === "word");
  const guard = always ? "" : `if (${optional ? `${value} !== undefined` : isSet}) `;
  return {
    declare: `${name}${optional || kind === "flag" ? "?" : ""}: ${type};`,
    write: guard + put(value),
    read: `case ${tag}: ${value} = ${read}; break;`,
    show: `${guard}shown.${name} = ${show(value)};`,
  };
}

function enumCode(type) {
  if (Object.values(type.values).some((id, index) => id !== index)) throw new Error(`${type.name}: number from 0 up`);
  return `export const ${type.name}Words = ${JSON.stringify(wordsOf(type))} as const;
    export type ${type.name} = (typeof ${type.name}Words)[number];`;
}

function messageCode({ name, fieldsArray }) {
  const fields = fieldsArray.map(fieldCode);
  const lines = (part, among = fields) => among.map((field) => field[part]).join("\n");
  const open = fields.filter((_, index) => !isSecret(fieldsArray[index]));
  const declaration = fields.length ? `interface ${name} {${lines("declare")}}` : `type ${name} = object;`;
  return `export ${declaration}

    export function write${name}(w: Writer, ${fields.length ? "m" : "_m"}: ${name}): Writer {
      ${lines("write")}
      return w;
    }

    export function read${name}<T extends ${name}>(r: Reader, end: number, blank: T): T {
      ${fields.length ? `const m: ${name} = blank;` : ""}
      while (r.pos < end) {
        const tag = r.uint32();
        switch (tag) {${lines("read")} default: skipField(r, tag);}
      }
      expectEnd(r, end);
      return blank;
    }

    export function show${name}(${open.length ? "m" : "_m"}: ${name}): Record<string, TraceValue> {
      const shown: Record<string, TraceValue> = {};
      ${lines("show", open)}
      return shown;
    }`;
}

function envelopeCode(bodies) {
  const each = (line) =>
    bodies.map((body) => line(body.name.toUpperCase(), body.resolvedType, body.id * 8 + 2)).join("\n");
  const fieldInfo = (field) => {
    const { kind } = describe(field);
    const more = {
      word: `values: ${field.type}Words`,
      message:
        kind === "message" && `fields: ${infoOf(field.resolvedType)}, blank: () => ({${blankOf(field.resolvedType)}})`,
    };
    return `${camel(field.name)}: {kind: "${field.repeated ? `list", item: "${kind}` : kind}", ${more[kind] ?? ""}}`;
  };
  const infoOf = (type) => `{${type.fieldsArray.filter((field) => !isSecret(field)).map(fieldInfo)}}`;
  return `export type Message = ${each((name, type) => `| ({type: "${name}"} & ${type.name})`)};

    export function writeBody(w: Writer, m: Message): Writer {
      switch (m.type) {
        ${each((name, type, tag) => `case "${name}": return write${type.name}(w.uint32(${tag}).fork(), m).ldelim();`)}
      }
    }

    export function readBody(r: Reader, tag: number): Message | undefined {
      switch (tag) {
        ${each((name, type, tag) => `case ${tag}: return read${type.name}<Extract<Message, {type: "${name}"}>>(r, endOf(r), {type: "${name}", ${blankOf(type)}});`)}
        default: skipField(r, tag); return undefined;
      }
    }

    export function showBody(m: Message): Record<string, TraceValue> {
      switch (m.type) {${each((name, type) => `case "${name}": return show${type.name}(m);`)}}
    }

    export interface FieldInfo {
      kind: "text" | "number" | "flag" | "octets" | "word" | "message" | "list";
      /** Of a list: the kind of its items. */
      item?: FieldInfo["kind"];
      values?: readonly string[];
      fields?: Readonly<Record<string, FieldInfo>>;
      /** Makes the nested message with no field set. */
      blank?: () => Record<string, unknown>;
    }

    /** The fields of each message that a trace can show. */
    export const MESSAGE_FIELDS: Record<Message["type"], Readonly<Record<string, FieldInfo>>> = {
      ${each((name, type) => `${name}: ${infoOf(type)},`)}
    };

    /** The tag under which an envelope holds each message. */
    export const MESSAGE_TAGS: Record<Message["type"], number> = {
      ${each((name, _type, tag) => `${name}: ${tag},`)}
    };

    /** Each way that a message takes, as the parties that it passes. */
    export const MESSAGE_PATHS = {
      ${bodies.map((body) => `${body.name.toUpperCase()}: ${JSON.stringify(pathsOf(body))},`).join("\n")}
    } as const;`;
}

/** Imports for the names that `code` uses and `module` does not define. */
function importsOf(code, module, types) {
  const words = new Set(code.replace(/"[^"]*"/g, "").match(/\w+/g));
  const offered = [
    ["protobufjs/minimal", ["type Reader", "type Writer"]],
    ["../trace", ["type TraceValue"]],
    ["../wire", SUPPORT],
    ...[...new Set(types.map(moduleOf))]
      .filter((other) => other !== module)
      .map((other) => [
        `./${other}`,
        types
          .filter((type) => moduleOf(type) === other)
          .flatMap(({ name }) => [`type ${name}`, `${name}Words`, `read${name}`, `write${name}`, `show${name}`]),
      ]),
  ];
  return offered
    .map(([from, names]) => [from, names.filter((name) => words.has(name.replace("type ", "")))])
    .filter(([, names]) => names.length > 0)
    .map(([from, names]) => `import {${names}} from "${from}";`)
    .join("\n");
}

/** The text of each generated file, by name. */
export async function generateCode(proto) {
  const types = typesOf(proto);
  const modules = [...new Set(types.map(moduleOf))].sort();

  const sources = new Map([["envelope", envelopeCode(bodiesOf(proto))]]);
  for (const module of modules) {
    const own = types.filter((type) => moduleOf(type) === module);
    sources.set(module, own.map((type) => (isEnum(type) ? enumCode(type) : messageCode(type))).join("\n\n"));
  }
  for (const [module, code] of sources) sources.set(module, `${importsOf(code, module, types)}\n\n${code}`);
  sources.set("messages", ["envelope", ...modules].map((module) => `export type * from "./${module}";`).join("\n"));

  const files = new Map();
  for (const [module, code] of sources) {
    const text = `// Generated from proto/ by \`npm run generate\`. Do not edit.\n${code}`;
    files.set(`${module}.ts`, await prettier.format(text, { parser: "typescript", printWidth: 120 }));
  }
  return files;
}
