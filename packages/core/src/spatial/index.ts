export type { Point } from "./point.js"
export { type SpatialIndex, spatialIndex } from "./spatial-index.js"
