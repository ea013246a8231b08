import { playFrame } from "../harness/frame-rules.js"
import { speedUps } from "../harness/kernel-cases.js"
import { perLibrary } from "../harness/measure.js"

export const title = "the frame, in a browser"
export const inBrowser = true

export const cases = perLibrary(
  ["troupe", "miniplex", "koota", "koota-stores", "bitecs", "array"],
  playFrame,
)
export const ratios = speedUps(cases)
