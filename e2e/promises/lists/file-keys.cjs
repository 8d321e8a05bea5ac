/** The keys of users' files and the keywords that they take, from a checkout's schemas/. `*` is a name of one's own. */
const { readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");

function keysOf(root) {
  function walk(schema, path, entered) {
    if (typeof schema !== "object") return [];
    const { $ref, properties = {}, patternProperties = {}, additionalProperties, items } = schema;
    if ($ref?.startsWith("#")) {
      const steps = $ref.split("/").slice(1);
      const target = steps.reduce((part, step) => part[step], root);
      return entered.includes($ref) ? [] : walk(target, path, [...entered, $ref]);
    }
    if ($ref) return [`${path} as in ${$ref}`];
    const keywords = [schema.const, ...(schema.enum ?? [])].filter((value) => typeof value === "string");
    const keys = Object.entries({ ...properties, ...patternProperties });
    if (typeof additionalProperties === "object") keys.push(["*", additionalProperties]);
    return [
      ...keywords.map((keyword) => `${path} = ${keyword}`),
      ...keys.flatMap(([key, inner]) => {
        const next = path ? `${path}.${key}` : key;
        return [next, ...walk(inner, next, entered)];
      }),
      // One item needs no brackets, so a list's items have the path of the list.
      ...[items, schema.anyOf, schema.oneOf, schema.allOf].flat().flatMap((inner) => walk(inner, path, entered)),
    ];
  }
  return walk(root, "", []);
}

exports.listFileKeys = (checkout) =>
  readdirSync(join(checkout, "schemas")).flatMap((name) => {
    const schema = JSON.parse(readFileSync(join(checkout, "schemas", name), "utf8"));
    return keysOf(schema).map((key) => `${name.split(".")[0]}: ${key}`);
  });
