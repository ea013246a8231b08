import { BOOL, DATA, F32, INT, QUANTIZED, STRING } from "../protocol/layout.js"
import { Scan } from "./scan.js"

/** These stand for the kind of a component that is not one value. */
const TAG = DATA + 1
const RECORD = DATA + 2

/** Rules out a component that is still absent, and a tag or a primitive that is as it was sent. */
export class ValueScan extends Scan {
  protected compare(count: number): void {
    const { name, cell, scale, fields, isRecord } = this.component
    const { entities, partlyDisabled } = this.scene.slots
    const { numbers, texts } = this.scene.sent
    const { numbers: stride, texts: textStride } = this.scene.layout
    const kind = isRecord ? RECORD : (fields[0]?.kind ?? TAG)
    const textCell = fields[0]?.cell ?? 0
    const { block } = this.scene
    for (let i = 0; i < count; i++) {
      const slot = block[i]!
      const at = slot * stride + cell
      const entity = entities[slot]
      if (entity === undefined) continue
      const value: unknown = entity[name]
      let isSame
      if (numbers[at] === 0) isSame = value === undefined
      else if (partlyDisabled[slot] === true) isSame = false
      else if (typeof value === "number" && kind <= INT) {
        const last = numbers[at - 1]!
        if (kind === QUANTIZED) isSame = Math.floor(value * scale + 0.5) === last
        else isSame = kind === F32 ? Math.fround(value) === last : value === last
      } else if (kind === TAG) isSame = value === true
      else if (kind === BOOL) isSame = value === (numbers[at - 1] === 1)
      else isSame = kind === STRING && value === texts[slot * textStride + textCell]
      if (!isSame) this.doubt(i)
    }
  }
}
