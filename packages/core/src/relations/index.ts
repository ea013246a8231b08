export { defineRelation, type Relation, type RelationOptions } from "./relation.js"
