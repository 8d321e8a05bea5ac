/** Describes the TypeScript types of JSON files as Markdown tables, from their declarations and doc comments. */
import { join } from "node:path";
import ts from "typescript";
import { link, table } from "./markdown.mjs";

/** Types that are shorter to write out than to link to. */
const WRITTEN_OUT = new Set(["Address", "Imsi", "TalkerLevel", "Sound"]);

/** The compiler's view of these files, which are given relative to `root`. */
export function readTypes(root, files) {
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(
    { ...config.compilerOptions, lib: ["ES2023"], types: [] },
    root,
  );
  const program = ts.createProgram(
    files.map((file) => join(root, file)),
    options,
  );
  const checker = program.getTypeChecker();
  const original = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const exported = files.flatMap((file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(join(root, file)))),
  );
  return { checker, original, find: (name) => original(exported.find((symbol) => symbol.name === name)) };
}

/** The types of one page. It remembers which types it has linked to, so that each gets a section. */
export class JsonTypes {
  #linked = new Set();
  #described = new Set();

  constructor({ checker, original, find }) {
    Object.assign(this, { checker, original, find });
  }

  /** A type's doc comment, and the table of its keys or the values that it takes. */
  describe(symbol) {
    this.#described.add(symbol);
    const [declaration] = symbol.declarations;
    if (ts.isTypeAliasDeclaration(declaration)) {
      return [this.#comment(symbol), `Type: ${this.#text(declaration.type)}.`];
    }
    const rows = this.#rows(this.checker.getDeclaredTypeOfSymbol(symbol), "", symbol.name);
    return [this.#comment(symbol), table(["Key", "Type", "Meaning"], rows)];
  }

  /** Says that the page has its own section for this type. */
  leaveOut(symbol) {
    this.#described.add(symbol);
  }

  /** A section for each type that has been linked to and not described, and for each that those link to. */
  remaining() {
    const sections = [];
    for (const symbol of this.#linked) {
      if (!this.#described.has(symbol)) sections.push([`### ${symbol.name}`, this.describe(symbol)]);
    }
    return sections;
  }

  /** The members of a union, each with the values that its key `tag` can have. */
  variants(name, tag) {
    const union = this.checker.getDeclaredTypeOfSymbol(this.find(name));
    return union.types.map((type) => {
      const tags = this.checker.getTypeOfSymbol(type.getProperty(tag));
      return { type, tags: (tags.types ?? [tags]).map(({ value }) => value) };
    });
  }

  /** A key with its type, such as "`call` (optional string)". */
  keyText(property) {
    return `\`${property.name}\` (${this.#propertyType(property)})`;
  }

  #comment(symbol) {
    return ts.displayPartsToString(symbol.getDocumentationComment(this.checker));
  }

  #propertyType(property) {
    const optional = property.flags & ts.SymbolFlags.Optional ? "optional " : "";
    return optional + this.#text(property.declarations[0].type, () => "object");
  }

  /** An object that has no name is listed key by key, under its parent's key. `*` stands for any key of a map. */
  #rows(type, prefix, owner) {
    return type.getProperties().flatMap((property) => {
      const key = prefix + property.name;
      const meaning = this.#comment(property);
      if (!meaning) throw new Error(`${owner}.${key} needs a doc comment.`);
      const node = property.declarations[0].type;
      const [inner, path] = node.typeArguments ? [node.typeArguments.at(-1), `${key}.*.`] : [node, `${key}.`];
      const nested = ts.isTypeLiteralNode(inner) ? this.#rows(this.checker.getTypeAtLocation(inner), path, owner) : [];
      return [[`\`${key}\``, this.#propertyType(property), meaning], ...nested];
    });
  }

  #text(node, objectText = (literal) => this.#membersText(literal)) {
    const text = (inner) => this.#text(inner, objectText);
    if (ts.isArrayTypeNode(node)) return `list of ${text(node.elementType)}`;
    if (ts.isTupleTypeNode(node)) return `\\[${node.elements.map(text).join(", ")}\\]`;
    if (ts.isUnionTypeNode(node)) return node.types.map(text).join(" or ");
    if (ts.isTypeLiteralNode(node)) return objectText(node);
    if (ts.isTypeReferenceNode(node)) return this.#referenceText(node, text);
    const type = this.checker.getTypeAtLocation(node);
    if (type.flags & (ts.TypeFlags.String | ts.TypeFlags.Number | ts.TypeFlags.Boolean)) return node.getText();
    return (type.types ?? [type]).map((each) => `\`${this.checker.typeToString(each)}\``).join(" or ");
  }

  #referenceText(node, text) {
    const name = node.typeName.getText();
    if (name === "Record") return `map from ${node.typeArguments.map(text).join(" to ")}`;
    const symbol = this.original(this.checker.getSymbolAtLocation(node.typeName));
    const [declaration] = symbol.declarations;
    if (ts.isTypeParameterDeclaration(declaration)) return text(declaration.constraint);
    if (WRITTEN_OUT.has(name))
      return declaration.members ? this.#membersText(declaration) : this.#text(declaration.type);
    this.#linked.add(symbol);
    return link(name, name);
  }

  #membersText({ members }) {
    if (members.some(ts.isIndexSignatureDeclaration)) return `map from string to ${this.#text(members[0].type)}`;
    return `object with ${members.map(({ name, type }) => `\`${name.getText()}\` (${this.#text(type)})`).join(" and ")}`;
  }
}
