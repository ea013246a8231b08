// Looking into any object. A getter or a proxy may throw, and nothing here does.
import { isObject } from "@troupe-ecs/core/internal"

export type Key = string | symbol
export type Data = Record<Key, unknown>

/** Stands for a value whose getter threw. */
export class Thrown {
  readonly #error: unknown

  constructor(error: unknown) {
    this.#error = error
  }

  get error(): unknown {
    return this.#error
  }

  /** Unlike `instanceof`, this is safe on a revoked proxy. */
  static is(value: unknown): value is Thrown {
    return isObject(value) && #error in value
  }
}

export function read(owner: object, key: Key): unknown {
  try {
    return (owner as Data)[key]
  } catch (error) {
    return new Thrown(error)
  }
}

export function hasComponent(entity: object, key: Key): boolean {
  return read(entity, key) !== undefined
}

/** The prototype, unless it is only that of a plain object. */
export function baseOf(owner: object): object | null {
  const base = Object.getPrototypeOf(owner)
  return base === Object.prototype ? null : base
}

export function classOf(value: object): string | undefined {
  try {
    const name: unknown = baseOf(value)?.constructor.name
    return typeof name === "string" && name !== "Object" ? name : undefined
  } catch {
    return undefined
  }
}

export function isList(value: object): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value)
}

/** The inherited keys of each prototype, for a caller that asks about thousands of objects. */
export type InheritedKeys = Map<object, Key[]>

/** The own properties, and the inherited ones that are not methods. */
export function keysOf(owner: object, cache?: InheritedKeys): Key[] {
  try {
    const base = baseOf(owner)
    const own: Key[] = Object.getOwnPropertyNames(owner)
    const symbols = Object.getOwnPropertySymbols(owner)
    const keys = symbols.length > 0 ? own.concat(symbols) : own
    if (!base) return keys
    const inherited = cache?.get(base) ?? inheritedFrom(base)
    cache?.set(base, inherited)
    return keys.concat(inherited.filter((key) => !Object.hasOwn(owner, key)))
  } catch {
    return []
  }
}

function inheritedFrom(base: object): Key[] {
  return keysOf(base).filter((key) => {
    if (key in Object.prototype || key === Symbol.toStringTag) return false
    const property = descriptorOf(base, key)
    return property?.get !== undefined || typeof property?.value !== "function"
  })
}

/**
 * The keys of a value that are worth a line. An instance's `_x` is left out if it has a public `x`,
 * since a write to `_x` would skip the setter, and so is a type's flag such as `isVector3`.
 */
export function fieldsOf(owner: object): Key[] {
  const keys = keysOf(owner)
  if (keys.length === 0 || !baseOf(owner)) return keys
  const flag = `is${classOf(owner)}`
  return keys.filter(
    (key) =>
      typeof key !== "string" ||
      !(key === flag || (key.startsWith("_") && descriptorOf(owner, key.slice(1))?.get)),
  )
}

function descriptorOf(owner: object | null, key: Key): PropertyDescriptor | undefined {
  if (!owner) return undefined
  return Object.getOwnPropertyDescriptor(owner, key) ?? descriptorOf(baseOf(owner), key)
}

export function isWritable(owner: object, key: Key): boolean {
  try {
    const property = descriptorOf(owner, key)
    if (property?.set !== undefined) return true
    return !!property?.writable && (Object.hasOwn(owner, key) || Object.isExtensible(owner))
  } catch {
    return false
  }
}
