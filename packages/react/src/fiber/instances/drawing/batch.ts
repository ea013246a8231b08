import type { Sphere } from "three"
import type { Crowd } from "../crowd.js"
import { Stream } from "./stream.js"

const LEAST_CAPACITY = 256
const NONE = /* @__PURE__ */ new Int32Array(0)
/** How many instances are enough to sort an opaque mesh by, where order only affects speed. */
const SAMPLES = 64

/** The attributes that one set of draw calls reads: those of the whole crowd, or of chosen slots. */
export class Batch {
  readonly matrices: Stream
  /**
   * A mirror turns faces inside out, and one draw call has one winding, so mirrored instances need
   * a second. Each instance is in both, and has no size in the call that does not draw it.
   */
  readonly mirrored: Stream | undefined
  readonly colors: Stream | undefined
  readonly attributes = new Map<string, Stream>()
  count = 0
  /** Whether `mirrored` has anything to draw. */
  hasMirrored = false
  /** `undefined` for a window on the whole crowd. */
  readonly #capacity: number | undefined
  /** The slot at each index. */
  #held: Int32Array = NONE

  /** With `slots`, it has room for these and some more. */
  constructor(crowd: Crowd, slots: Int32Array | undefined) {
    const capacity =
      slots && 2 ** Math.ceil(Math.log2(Math.max(LEAST_CAPACITY, 1.25 * slots.length)))
    this.#capacity = capacity
    this.matrices = new Stream(crowd.matrices, capacity)
    this.mirrored =
      slots && crowd.matrices.hasMirrored ? new Stream(crowd.matrices, capacity) : undefined
    this.colors = crowd.colors && new Stream(crowd.colors, capacity)
    for (const [name, buffer] of crowd.attributes)
      this.attributes.set(name, new Stream(buffer, capacity))
  }

  /** Whether it can take these slots of the crowd as it is now. */
  fits({ matrices, colors, attributes }: Crowd, slots: Int32Array | undefined): boolean {
    if (slots ? !(slots.length <= this.#capacity!) : this.#capacity !== undefined) return false
    if (slots && matrices.hasMirrored && !this.mirrored) return false
    if (matrices !== this.matrices.source || colors !== this.colors?.source) return false
    if (attributes.size !== this.attributes.size) return false
    for (const [name, { source }] of this.attributes)
      if (attributes.get(name) !== source) return false
    return true
  }

  /** It keeps `slots`, so another choice needs another array. */
  fill({ count, matrices: { sizes } }: Crowd, slots: Int32Array | undefined): void {
    const { matrices, mirrored, colors, attributes } = this
    this.count = slots?.length ?? count
    if (!slots) {
      matrices.follow()
      colors?.follow()
      for (const stream of attributes.values()) stream.follow()
      return
    }
    const held = this.#held
    const isMirrored = mirrored && ((slot: number): boolean => sizes[slot]! < 0)
    matrices.gather(slots, held, isMirrored)
    mirrored?.gather(slots, held, (slot) => !isMirrored!(slot))
    colors?.gather(slots, held)
    for (const stream of attributes.values()) stream.gather(slots, held)
    this.hasMirrored = !!isMirrored && slots.some(isMirrored)
    this.#held = slots
  }

  /** Sets the sphere's centre to the instances' mean position, by which three sorts a mesh. */
  findCenter({ center }: Sphere, isExact: boolean): void {
    const m = this.matrices.attribute.array
    const stride = isExact ? 1 : Math.ceil(this.count / SAMPLES)
    let x = 0
    let y = 0
    let z = 0
    let seen = 0
    for (let at = 12; at < 16 * this.count; at += 16 * stride) {
      if (!Number.isFinite(m[at]! + m[at + 1]! + m[at + 2]!)) continue
      x += m[at]!
      y += m[at + 1]!
      z += m[at + 2]!
      seen++
    }
    center.set(x, y, z).divideScalar(seen || 1)
  }
}
