import { DynamicDrawUsage, InstancedBufferAttribute } from "three"

/** One attribute of the instances, which is written by slot and sent to the GPU in drawing order. */
export class InstanceBuffer {
  readonly attribute: InstancedBufferAttribute
  /** By slot. It is the attribute's own array, until the instances are first sorted. */
  values: Float32Array

  /** It starts with the values of `smaller`, and `blank` in the other slots. */
  constructor(capacity: number, blank: readonly number[], smaller?: InstanceBuffer) {
    const values = (this.values = new Float32Array(capacity * blank.length))
    values.set(blank)
    for (let filled = blank.length; filled < values.length; filled *= 2) {
      values.copyWithin(filled, 0, filled)
    }
    if (smaller) values.set(smaller.values)
    this.attribute = new InstancedBufferAttribute(values, blank.length).setUsage(DynamicDrawUsage)
  }

  /** `order` lists the slots as they are to be drawn. */
  upload(count: number, order?: Uint32Array): void {
    if (count === 0) return
    const { attribute } = this
    const { array, itemSize } = attribute
    if (order) {
      if (this.values === array) this.values = this.values.slice()
      const { values } = this
      for (let i = 0, to = 0; i < count; i++) {
        const from = order[i]! * itemSize
        for (let k = 0; k < itemSize; k++) array[to++] = values[from + k]!
      }
    } else if (this.values !== array) array.set(this.values.subarray(0, count * itemSize))
    attribute.clearUpdateRanges()
    attribute.addUpdateRange(0, count * itemSize)
    attribute.needsUpdate = true
  }
}
