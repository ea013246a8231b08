import { InstancedBufferAttribute, StreamDrawUsage } from "three"
import { BLOCK_BITS, type InstanceBuffer } from "../buffers/instance-buffer.js"

/** Beyond this many ranges, one long upload is cheaper than more short ones. */
const MOST_RANGES = 32
/** Changes that are no more instances apart than this are sent in one piece. */
const GAP = 4

/** One attribute on the GPU, fed from one buffer. It sends only what has changed. */
export class Stream {
  readonly source: InstanceBuffer
  readonly attribute: InstancedBufferAttribute
  /** The version of `source` that the attribute has. */
  #version: number
  /** Whether it has had its first values, which a renderer sends whole. */
  #isFilled = false

  /** With a `capacity` it holds chosen slots, and without one it is a window on all of `source`. */
  constructor(source: InstanceBuffer, capacity?: number) {
    const { values, width } = (this.source = source)
    const array = capacity === undefined ? values : new Float32Array(capacity * width)
    // WebGPURenderer would send a buffer of dynamic usage in every frame.
    this.attribute = new InstancedBufferAttribute(array, width).setUsage(StreamDrawUsage)
    this.#version = source.readVersion()
  }

  /** For a window: marks the blocks that have changed. */
  follow(): void {
    const last = this.#version
    if ((this.#version = this.source.readVersion()) === last) return
    const { versions } = this.source
    for (let block = 0; block < versions.length; block++) {
      if (versions[block]! <= last) continue
      const first = block
      while (block + 1 < versions.length && versions[block + 1]! > last) block++
      this.#send(first << BLOCK_BITS, (block + 1) << BLOCK_BITS)
    }
  }

  /**
   * Copies the values of `slots`, where they are not those of `held`, the slots of the last call.
   * A slot that `isHidden` gets a matrix with no size.
   */
  gather(slots: Int32Array, held: Int32Array, isHidden?: (slot: number) => boolean): void {
    const last = this.#version
    if ((this.#version = this.source.readVersion()) === last && slots === held) return
    const { values, versions, width } = this.source
    const out = this.attribute.array as Float32Array
    let first = 0
    let end = 0
    for (let i = 0; i < slots.length; i++) {
      const slot = slots[i]!
      if (i < held.length && slot === held[i] && versions[slot >> BLOCK_BITS]! <= last) continue
      for (let k = 0, to = i * width, from = slot * width; k < width; k++)
        out[to++] = values[from++]!
      if (isHidden?.(slot)) out.fill(0, i * width, i * width + 11)
      if (end === 0 || i > end + GAP) {
        if (this.#isFilled) this.#send(first, end)
        first = i
      }
      end = i + 1
    }
    if (this.#isFilled) this.#send(first, end)
    this.#isFilled = true
  }

  /** Ranges pile up for as long as the mesh is not drawn, so the last one takes in the rest. */
  #send(first: number, end: number): void {
    if (first === end) return
    const { attribute } = this
    const { updateRanges, itemSize } = attribute
    attribute.needsUpdate = true
    if (updateRanges.length < MOST_RANGES) {
      return attribute.addUpdateRange(first * itemSize, (end - first) * itemSize)
    }
    const range = updateRanges.at(-1)!
    const until = Math.max(range.start + range.count, end * itemSize)
    range.start = Math.min(range.start, first * itemSize)
    range.count = until - range.start
  }
}
