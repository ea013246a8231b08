import { TroupeError } from "@troupe-ecs/core"
import { isObject, wrong } from "../../../internal/checks.js"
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
  /** A new map whenever a buffer comes, goes or is replaced. */
  buffers: ReadonlyMap<string, InstanceBuffer> = new Map()

  write(readers: AttributeReaders, entities: readonly object[], capacity: number): void {
    const names = Object.keys(readers)
    const old = this.buffers
    const buffers = names.map((name) =>
      fill(name, readers[name]!, entities, capacity, old.get(name)),
    )
    if (names.length === old.size && names.every((name, i) => old.get(name) === buffers[i])) return
    this.buffers = new Map(names.map((name, i) => [name, buffers[i]!]))
  }
}

/** Returns the buffer that it has filled: `buffer`, unless that is too short or too narrow. */
function fill(
  name: string,
  read: AttributeReaders[string],
  entities: readonly object[],
  capacity: number,
  buffer: InstanceBuffer | undefined,
): InstanceBuffer {
  const width = buffer?.attribute.itemSize ?? 1
  if (buffer?.attribute.count !== capacity) buffer = createBuffer(capacity, width)
  const { values } = buffer
  for (let slot = 0; slot < entities.length; slot++) {
    const value = read(entities[slot])
    if (width === 1 && typeof value === "number") {
      values[slot] = value
      continue
    }
    const length = spread(name, value)
    if (length > width) return fill(name, read, entities, capacity, createBuffer(capacity, length))
    for (let i = 0; i < width; i++) values[slot * width + i] = i < length ? numbers[i]! : 0
  }
  return buffer
}

function createBuffer(capacity: number, width: number): InstanceBuffer {
  return new InstanceBuffer(capacity, [0, 0, 0, 0].slice(0, width))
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
