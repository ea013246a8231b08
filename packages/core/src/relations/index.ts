export { defineLinks, type Links } from "./links.js"
export { defineRelation, type Relation, type RelationOptions } from "./relation.js"
