// Looking into any object. A getter or a proxy may throw, and nothing here does.
import { isObject } from "../../internal/checks.js"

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

/** The own properties, and the inherited ones that are not methods. */
export function keysOf(owner: object): Key[] {
  try {
    const base = baseOf(owner)
    const own: Key[] = Object.getOwnPropertyNames(owner)
    const symbols = Object.getOwnPropertySymbols(owner)
    const keys = symbols.length > 0 ? own.concat(symbols) : own
    return base ? keys.concat(inheritedFrom(base).filter((k) => !Object.hasOwn(owner, k))) : keys
  } catch {
    return []
  }
}

const inherited = new WeakMap<object, Key[]>()

function inheritedFrom(base: object): Key[] {
  let keys = inherited.get(base)
  if (keys) return keys
  keys = keysOf(base).filter((key) => {
    if (key in Object.prototype || key === Symbol.toStringTag) return false
    const property = propertyOf(base, key)
    return property?.get !== undefined || typeof property?.value !== "function"
  })
  inherited.set(base, keys)
  return keys
}

function propertyOf(owner: object | null, key: Key): PropertyDescriptor | undefined {
  if (!owner) return undefined
  return Object.getOwnPropertyDescriptor(owner, key) ?? propertyOf(baseOf(owner), key)
}

export function isWritable(owner: object, key: Key): boolean {
  try {
    const property = propertyOf(owner, key)
    if (property?.set !== undefined) return true
    return !!property?.writable && (Object.hasOwn(owner, key) || Object.isExtensible(owner))
  } catch {
    return false
  }
}
