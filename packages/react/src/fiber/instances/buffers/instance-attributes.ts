import { TroupeError } from "@troupe-ecs/core"
import { isObject, wrong } from "@troupe-ecs/core/internal"
import type { Slots } from "../slots.js"
import { InstanceBuffer } from "./instance-buffer.js"

/** What a shader gets for one instance: a `float`, or a vector of two to four. Absent, it is zeros. */
export type AttributeValue =
  | number
  | readonly number[]
  | { x: number; y: number; z?: number; w?: number }
  | { r: number; g: number; b: number }
  | null
  | undefined

/** For each attribute's name, the function that reads it from an entity. */
export type AttributeReaders<E = any> = Readonly<Record<string, (entity: E) => AttributeValue>>

type Fields = Partial<Record<"x" | "y" | "z" | "w" | "r" | "g" | "b", number>>

const numbers = /* @__PURE__ */ new Float32Array(4)

/** The user's own attributes. Each is as wide as the widest value that it has been given. */
export class InstanceAttributes {
  readonly buffers = new Map<string, InstanceBuffer>()

  /** Reads the slots in `only`, or all. */
  write(readers: AttributeReaders | undefined, slots: Slots, only?: readonly number[]): void {
    const { buffers } = this
    for (const name of buffers.keys()) if (!readers?.[name]) buffers.delete(name)
    for (const name in readers) {
      let buffer = buffers.get(name)
      if (buffer?.capacity !== slots.capacity) {
        buffer = new InstanceBuffer(slots.capacity, zeros(buffer?.width ?? 1), buffer)
      }
      buffers.set(name, fill(name, readers[name]!, slots, buffer, only))
    }
  }
}

/** Returns the buffer that it has filled: `buffer`, unless that is too narrow. */
function fill(
  name: string,
  read: AttributeReaders[string],
  slots: Slots,
  buffer: InstanceBuffer,
  only?: readonly number[],
): InstanceBuffer {
  const { entities } = slots
  const { width } = buffer
  const count = (only ?? entities).length
  for (let i = 0; i < count; i++) {
    const slot = only ? only[i]! : i
    const value = read(entities[slot])
    if (width === 1 && typeof value === "number") {
      buffer.set(slot, 0, value)
      continue
    }
    const length = spread(name, value)
    if (length > width) {
      return fill(name, read, slots, new InstanceBuffer(slots.capacity, zeros(length)))
    }
    for (let k = 0; k < width; k++) buffer.set(slot, k, k < length ? numbers[k]! : 0)
  }
  return buffer
}

function zeros(width: number): number[] {
  return [0, 0, 0, 0].slice(0, width)
}

/** Puts a value in `numbers`, and returns how many it has. */
function spread(name: string, value: unknown): number {
  if (value == null) return 0
  if (typeof value === "number") {
    numbers[0] = value
    return 1
  }
  if (Array.isArray(value)) {
    if (value.length > 4) {
      const problem = `The attribute "${name}" has ${value.length} numbers.`
      throw new TroupeError("INVALID_ARGUMENT", `${problem} Split it into vectors of four at most.`)
    }
    for (let i = 0; i < value.length; i++) numbers[i] = value[i] as number
    return value.length
  }
  const { r, g, b, x = r, y = g, z = b, w } = (isObject(value) ? value : {}) as Fields
  if (typeof x !== "number" || typeof y !== "number") {
    throw wrong(`the attribute "${name}"`, value, "a number, a vector, a colour or an array")
  }
  numbers[0] = x
  numbers[1] = y
  numbers[2] = z ?? 0
  numbers[3] = w ?? 0
  return w !== undefined ? 4 : z !== undefined ? 3 : 2
}
