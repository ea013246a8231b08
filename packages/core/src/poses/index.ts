export type { EulerAngles, Quaternion, Vector } from "./types.js"
