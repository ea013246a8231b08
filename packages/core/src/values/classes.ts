// The one rule for what a class's data is: its public fields, accessors included.
import { type Data, type Key, keysOf, set } from "./properties.js"

/** A class whose constructor needs no arguments. */
export type Constructor = new () => object

/** Reads and writes the instances of one class. */
export class ClassFields {
  /** What a save calls the class. */
  readonly name: string
  readonly prototype: object
  readonly #Class: Constructor
  readonly #accessors: Key[] = []
  /** The fields that an accessor stands for, such as `_x` in three's `Quaternion`. */
  readonly #backing = new Set<Key>()
  /** three marks an instance with `isColor = true`, which says what it is and is no data. */
  readonly #flags: Key[]

  constructor(Class: Constructor, name = Class.name) {
    this.name = name
    this.prototype = Class.prototype
    this.#Class = Class
    // A bundler may have put an underscore before the name.
    this.#flags = [name, Class.name].map((each) => `is${each.replace(/^_/, "")}`)
    const seen = new Set<Key>(["__proto__"])
    for (let owner = this.prototype; owner; owner = Object.getPrototypeOf(owner)) {
      for (const [key, property] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
        if (!seen.has(key) && property.get && property.set) this.#addAccessor(key, property)
        seen.add(key)
      }
    }
  }

  /** Whether any of its fields is an accessor. */
  get hasAccessors(): boolean {
    return this.#accessors.length > 0
  }

  create(): Data {
    return new this.#Class() as Data
  }

  /** The names of an instance's data. An `_onChange` callback belongs to the instance's owner. */
  keysOf(instance: object): Key[] {
    const own = keysOf(instance).filter((key) => {
      const value = (instance as Data)[key]
      if (typeof value === "function") return !isPrivate(key)
      return !this.#backing.has(key) && !(value === true && this.#flags.includes(key))
    })
    return this.#accessors.length > 0 ? this.#accessors.concat(own) : own
  }

  /** The instance's data as a plain object. The values in it are not copied. */
  read(instance: object): Data {
    const fields: Data = {}
    for (const key of this.keysOf(instance)) set(fields, key, (instance as Data)[key])
    return fields
  }

  /** Writes what `read` gave. Any other name is written too, as `_x` is from an old save. */
  write<T extends object>(instance: T, fields: Data): T {
    const [target, keys] = [instance as Data, keysOf(fields)]
    for (const key of keys) set(target, key, fields[key])
    if (this.#accessors.length === 0) return instance
    // A setter may depend on a later field, as one that clamps to a maximum does.
    for (const key of keys) if (!Object.is(target[key], fields[key])) set(target, key, fields[key])
    return instance
  }

  /**
   * Asks the getter what it reads. It is a field if it hands on a `_private` field, or reads what
   * cannot be seen, such as a `#private` one. Otherwise it is derived, as `Vector2`'s `width` is.
   */
  #addAccessor(key: Key, property: PropertyDescriptor): void {
    const reads: Key[] = []
    let result: unknown
    try {
      result = property.get!.call(new Proxy({}, { get: (_, name) => (reads.push(name), reads) }))
    } catch {
      // A `#private` field is not on the stand-in.
    }
    const [backing] = reads
    if (backing !== undefined) {
      if (result !== reads || reads.length > 1) return
      if (!isPrivate(backing) || this.#backing.has(backing)) return
      this.#backing.add(backing)
    }
    this.#accessors.push(key)
  }
}

function isPrivate(key: Key): boolean {
  return typeof key === "string" && key.startsWith("_")
}
