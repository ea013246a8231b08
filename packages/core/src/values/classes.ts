// The one rule for what a class's data is: its public fields, accessors included.
import { ensure } from "../kernel/index.js"
import { type Container, RECORD } from "./contents.js"
import { type Data, type Key, keysOf, set } from "./properties.js"
import type { ValueRules } from "./rules.js"

/** A class whose constructor needs no arguments. */
export type Constructor = new () => object

/** Reads and writes the instances of one class. */
export class ClassFields implements Container {
  /** What a save calls the class. */
  readonly name: string
  readonly prototype: object
  readonly #Class: Constructor
  readonly #accessors: Key[] = []
  /** The fields that an accessor stands for, such as `_x` in three's `Quaternion`. */
  readonly #backing = new Set<Key>()
  /** three marks an instance with `isColor = true`, which says what it is and is no data. */
  readonly #flags: Key[]
  #sample: Data | undefined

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

  /** A new instance. */
  shell(): Data {
    return new this.#Class() as Data
  }

  /** One new instance, which shows what its fields are like. It is empty if the constructor throws. */
  get sample(): Data {
    try {
      return (this.#sample ??= this.shell())
    } catch {
      return (this.#sample = {})
    }
  }

  /** `sample`, if these fields may hold text to be judged by it. That spares most classes a construction. */
  sampleFor(fields: object): Data | undefined {
    return Object.values(fields).every((field) => typeof field === "number")
      ? undefined
      : this.sample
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

  read(instance: Data, keys: readonly Key[]): unknown[] {
    return RECORD.read(instance, keys)
  }

  write(instance: Data, keys: readonly Key[], parts: readonly unknown[]): void {
    RECORD.write(instance, keys, parts)
    if (this.#accessors.length === 0) return
    // A setter may depend on a later field, as one that clamps to a maximum does.
    keys.forEach((key, i) => {
      if (!Object.is(instance[key], parts[i])) set(instance, key, parts[i])
    })
  }

  /** The instance's data as a plain object. The values in it are not copied. */
  toRecord(instance: object): Data {
    const fields: Data = {}
    for (const key of this.keysOf(instance)) set(fields, key, (instance as Data)[key])
    return fields
  }

  /** Writes what `toRecord` gave. Any other name is written too, as `_x` is from an old save. */
  fromRecord(fields: Data, instance = this.shell()): Data {
    const keys = keysOf(fields)
    this.write(instance, keys, RECORD.read(fields, keys))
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

const unlisted = new WeakMap<object, ClassFields>()

/** The fields of any instance, whether or not its class is known. */
export function fieldsOf(instance: object, rules: ValueRules): ClassFields {
  const Class = Object.getPrototypeOf(instance).constructor ?? Object
  return rules.classOf(instance) ?? ensure(unlisted, Class, () => new ClassFields(Class))
}

function isPrivate(key: Key): boolean {
  return typeof key === "string" && key.startsWith("_")
}
