/** The JSON Schemas in schemas/, made from the shapes that read the files. */
import { loadShape } from "./load/read";
import type { JsonSchema } from "./reader/shapes";
import { scenarioShape } from "./scenario/read";
import { topologyShape } from "./topology/shape";

const isSchema = (value: unknown): value is JsonSchema => typeof value === "object" && value !== null;

/** Rebuilds a schema from the leaves up. */
function mapSchemas(value: unknown, change: (schema: JsonSchema) => JsonSchema): unknown {
  if (Array.isArray(value)) return value.map((item) => mapSchemas(item, change));
  if (!isSchema(value)) return value;
  return change(Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mapSchemas(item, change)])));
}

/** Each part that has a title is written once, under `definitions`. */
function document(title: string, schema: unknown): JsonSchema {
  const definitions: Record<string, JsonSchema> = {};
  const body = mapSchemas(schema, (part) => {
    if (typeof part.title !== "string") return part;
    definitions[part.title] = part;
    return { $ref: `#/definitions/${part.title}` };
  });
  return { $schema: "http://json-schema.org/draft-07/schema#", title, ...(body as JsonSchema), definitions };
}

/** An override needs no key, and `null` removes any. */
function partial({ required: _required, ...schema }: JsonSchema): JsonSchema {
  return schema.type === "object" ? { ...schema, type: ["object", "null"] } : schema;
}

/** By file name. */
export const jsonSchemas = (): Record<string, JsonSchema> => ({
  "topology.schema.json": document("vgcs-testbed topology", topologyShape.schema),
  "override.schema.json": document("vgcs-testbed override of a topology", mapSchemas(topologyShape.schema, partial)),
  "scenario.schema.json": document("vgcs-testbed scenario", scenarioShape.schema),
  "load.schema.json": document("vgcs-testbed load profile", loadShape.schema),
});
