export type { Point } from "./grid.js"
export { type SpatialIndex, spatialIndex } from "./spatial-index.js"
