export type { Pool, Prefab } from "./prefabs/types.js"
export { defineRelation, type Relation, type RelationOptions } from "./relations/relation.js"
export { createSchema, type Schema, type SchemaOptions } from "./schema/schema.js"
export type { ComponentDefinition } from "./schema/types.js"
