import { wrong } from "@troupe-ecs/core/internal"
import { Color } from "three"
import { InstanceBuffer } from "./instance-buffer.js"

/** What `color` may be: a CSS string, a hex number, or linear channels, as r3f's prop takes them. */
export type Tint = Name | readonly [Name] | readonly number[] | Channels

type Name = string | number
type Channels = { r: number; g: number; b: number }

const WHITE = [1, 1, 1]
/** Stands in the cache for channels, which can change with no sign of it. */
const CHANNELS = {}
const color = /* @__PURE__ */ new Color()

/** The instances' colours, which have no buffer until an entity has one. */
export class InstanceColors {
  buffer: InstanceBuffer | undefined
  #capacity = 0
  /** By slot, the string or number that the colour was parsed from, since parsing is slow. */
  readonly #names: unknown[] = []

  grow(capacity: number): void {
    this.#capacity = capacity
    if (this.buffer) this.#allocate()
  }

  set(slot: number, tint: Tint | null | undefined): void {
    if (typeof tint !== "object" || tint === null) return this.#setName(slot, tint ?? undefined)
    const isList = Array.isArray(tint)
    // r3f takes the arguments of `Color.set` in an array.
    if (isList && tint.length === 1) return this.set(slot, tint[0])
    const r: unknown = isList ? tint[0] : (tint as Channels).r
    const g: unknown = isList ? tint[1] : (tint as Channels).g
    const b: unknown = isList ? tint[2] : (tint as Channels).b
    if (typeof r !== "number" || typeof g !== "number" || typeof b !== "number") {
      throw wrong('an entity\'s "color"', tint, "a CSS string, a number, { r, g, b } or [r, g, b]")
    }
    this.setChannels(slot, r, g, b)
  }

  setChannels(slot: number, r: number, g: number, b: number): void {
    const buffer = this.buffer ?? this.#allocate()
    buffer.set(slot, 0, r)
    buffer.set(slot, 1, g)
    buffer.set(slot, 2, b)
    this.#names[slot] = CHANNELS
  }

  #setName(slot: number, name: Name | undefined): void {
    if (name === this.#names[slot]) return
    // three leaves a colour as it was when it cannot parse a string.
    color.setScalar(1)
    if (name !== undefined) color.set(name)
    this.setChannels(slot, color.r, color.g, color.b)
    this.#names[slot] = name
  }

  #allocate(): InstanceBuffer {
    while (this.#names.length < this.#capacity) this.#names.push(undefined)
    return (this.buffer = new InstanceBuffer(this.#capacity, WHITE, this.buffer))
  }
}
