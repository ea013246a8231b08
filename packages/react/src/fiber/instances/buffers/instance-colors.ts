import { Color } from "three"
import { InstanceBuffer } from "./instance-buffer.js"

/** What `color` may be: a CSS string, a hex number, or linear channels as in three's `Color`. */
export type Tint = string | number | { r: number; g: number; b: number }

const WHITE = [1, 1, 1]
/** Stands in the cache for channels, which can change with no sign of it. */
const CHANNELS = {}
const color = /* @__PURE__ */ new Color()

/** The instances' colours, which have no buffer until an entity has one. */
export class InstanceColors {
  buffer: InstanceBuffer | undefined
  #capacity = 0
  /** By slot, the string or number that the colour was parsed from, since parsing is slow. */
  readonly #tints: unknown[] = []

  grow(capacity: number): void {
    this.#capacity = capacity
    if (this.buffer) this.#allocate()
  }

  set(slot: number, tint: Tint | null | undefined): void {
    if (tint == null ? !this.buffer : tint === this.#tints[slot]) return
    const isChannels = typeof tint === "object" && tint !== null
    if (!isChannels) {
      if (tint == null && this.#tints[slot] == null) return
      // three leaves a colour as it was when it cannot parse a string.
      color.setScalar(1)
      if (tint != null) color.set(tint)
    }
    const { r, g, b } = isChannels ? tint : color
    const values = this.open(slot)
    values[3 * slot] = r
    values[3 * slot + 1] = g
    values[3 * slot + 2] = b
    if (!isChannels) this.#tints[slot] = tint
  }

  /** Returns the array, for a caller that writes this slot's channels itself. */
  open(slot: number): Float32Array {
    const { values } = this.buffer ?? this.#allocate()
    this.#tints[slot] = CHANNELS
    return values
  }

  #allocate(): InstanceBuffer {
    while (this.#tints.length < this.#capacity) this.#tints.push(undefined)
    return (this.buffer = new InstanceBuffer(this.#capacity, WHITE, this.buffer))
  }
}
