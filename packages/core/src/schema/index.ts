export { createSchema, type Schema, type SchemaOptions } from "./schema.js"
export type { ComponentDefinition, ComponentDefinitions } from "../components/types.js"
