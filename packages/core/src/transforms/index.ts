export { createTransforms } from "./create-transforms.js"
export type { LocalTransform, Transforms, TransformsOptions } from "./types.js"
