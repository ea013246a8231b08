/** Changes are noted for blocks of 16 slots. */
export const BLOCK_BITS = 4

/** Some numbers for each slot, with a record of what has changed. Each batch reads it at its own pace. */
export class InstanceBuffer {
  readonly capacity: number
  readonly width: number
  readonly values: Float32Array
  /** By block, the version in which it last changed. */
  readonly versions: Uint32Array
  /** The version that a change gets now. */
  nextVersion = 1
  #version = 0

  /** It starts with the values of `smaller`, and `blank` in the other slots. */
  constructor(capacity: number, blank: readonly number[], smaller?: InstanceBuffer) {
    this.capacity = capacity
    this.width = blank.length
    this.versions = new Uint32Array(capacity >> BLOCK_BITS)
    const values = (this.values = new Float32Array(capacity * blank.length))
    values.set(blank)
    for (let filled = blank.length; filled < values.length; filled *= 2) {
      values.copyWithin(filled, 0, filled)
    }
    if (smaller) values.set(smaller.values)
  }

  /** Returns the present version. What changes after this call gets a higher one. */
  readVersion(): number {
    this.nextVersion = this.#version + 1
    return this.#version
  }

  /** Notes that a slot's values have changed. */
  touch(slot: number): void {
    this.versions[slot >> BLOCK_BITS] = this.#version = this.nextVersion
  }

  /** Writes one of a slot's numbers. */
  set(slot: number, index: number, value: number): void {
    const at = slot * this.width + index
    if (this.values[at] === Math.fround(value)) return
    this.values[at] = value
    this.touch(slot)
  }
}
