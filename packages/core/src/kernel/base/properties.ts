// Reading and writing components on any kind of object.
import { TroupeError, wrong } from "./errors.js"

/** A component's name in the form that JavaScript gives property keys. */
export type Key = string | symbol
/** An entity, as the kernel sees it. */
export type Data = Record<Key, unknown>

export function toKey(name: unknown): Key {
  if (typeof name === "string" || typeof name === "symbol") return name
  if (typeof name === "number") return String(name)
  throw wrong("a component's name", name, "a string, number or symbol")
}

/** Every object inherits names such as `constructor`, so these count only as own properties. */
export function read(entity: Data, key: Key, builtIn = key in Object.prototype): unknown {
  return builtIn && !Object.hasOwn(entity, key) ? undefined : entity[key]
}

export function write(entity: Data, key: Key, value: unknown): void {
  try {
    if (key === "__proto__" && !Object.hasOwn(entity, key)) {
      Object.defineProperty(entity, key, { writable: true, enumerable: true, configurable: true })
    }
    entity[key] = value
  } catch (error) {
    expectWritable(entity, key)
    throw error
  }
}

export function expectWritable(entity: Data, key: Key): void {
  let writable = Object.isExtensible(entity)
  for (let owner: object | null = entity; owner; owner = baseOf(owner)) {
    const property = Object.getOwnPropertyDescriptor(owner, key)
    if (!property) continue
    writable = !!(property.set || (property.writable && (writable || owner === entity)))
    break
  }
  if (writable) return
  throw new TroupeError(
    "READ_ONLY",
    `Cannot write "${String(key)}": it is read-only, or the entity is frozen or sealed. Use a writable object.`,
  )
}

/** The object that `owner` inherits components from, if there is one. */
export function baseOf(owner: object): object | null {
  const base = Object.getPrototypeOf(owner)
  return base === Object.prototype ? null : base
}
