export { createSchema, type Schema, schemaOf, type SchemaOptions } from "./schema.js"
export type { ComponentDefinition, ComponentDefinitions } from "../components/types.js"
