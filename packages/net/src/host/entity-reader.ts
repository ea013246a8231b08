// Reads the components off entities, and tells each scan of those that are not what they were.
//
// Where entities have many layouts, `entity[name]` is a search, and the longest for a component that
// is absent. V8 needs none for the keys of a `for…in`. So each slot remembers its entity's keys, and
// while those stay the same, a look costs what the entity has and not what the protocol lists.
import { recordOf } from "@troupe-ecs/core/internal"
import type { Data } from "../protocol/types.js"
import type { Scan } from "./scan.js"
import type { Shared } from "./shared.js"
import { lowestSlot } from "./slot-bits.js"

/** With more keys, an object may be a hash table, whose `for…in` is slow. */
const MOST_KEYS = 16
/** A game that makes up keys must not fill the memory with their lists. */
const MOST_LISTS = 10_000

/** A key, and those that follow it. Entities with the same keys share one list. */
class Keys {
  /** The lists that have one more key in front, by that key. */
  readonly longer = new Map<string, Keys>()
  readonly name: string
  /** None if it is not replicated. */
  readonly scan: Scan | undefined
  readonly rest: Keys

  /** Without arguments it is the end of every list, under a name that no component can have. */
  constructor(name = "constructor", scan?: Scan, rest?: Keys) {
    this.name = name
    this.scan = scan
    this.rest = rest ?? this
  }
}

type OnError = (slot: number, scan: Scan, error: unknown) => void

export class EntityReader {
  readonly #shared: Shared
  readonly #scans: readonly Scan[]
  readonly #onError: OnError
  readonly #end = new Keys()
  /** By slot: its keys, `null` if it is read by name, or `undefined` if that has yet to be decided. */
  readonly #keys: (Keys | null | undefined)[] = []
  #lists = 0

  constructor(shared: Shared, scans: readonly Scan[], onError: OnError) {
    this.#shared = shared
    this.#scans = scans
    this.#onError = onError
  }

  reserve(capacity: number): void {
    while (this.#keys.length < capacity) this.#keys.push(undefined)
  }

  /** For a slot whose entity is new, or has been enabled or disabled in part. */
  forget(slot: number): void {
    this.#keys[slot] = undefined
  }

  /** Hears that an entity has gained a component, which its keys need not show. */
  readonly noteGain = (entity: object): void => {
    const slot = this.#shared.slots.byEntity.get(entity)
    if (slot !== undefined) this.forget(slot)
  }

  /** Reads the slots that are the bits of the word at `index`. */
  read(word: number, index: number): void {
    let others = word
    try {
      others = this.#readByKeys(word, index)
    } catch {
      // A getter has thrown. Reading by name finds out whose it is.
    }
    for (; others !== 0; others &= others - 1) this.#readByName(lowestSlot(others, index))
  }

  /** Returns the slots that it could not read. */
  #readByKeys(word: number, index: number): number {
    const { entities } = this.#shared.slots
    const lists = this.#keys
    const end = this.#end
    let others = 0
    for (let bits = word | 0; bits !== 0; bits &= bits - 1) {
      const slot = lowestSlot(bits, index)
      let keys = lists[slot]
      if (keys !== undefined && keys !== null) {
        const entity = entities[slot]!
        for (const name in entity) {
          if (name !== keys.name) {
            keys = undefined
            break
          }
          const scan: Scan | undefined = keys.scan
          keys = keys.rest
          if (scan === undefined) continue
          const value: unknown = entity[name]
          const last = scan.values[slot]
          // V8 makes a call of a comparison that meets both numbers and objects, so each has its own.
          if (typeof value === "number" ? value !== last : value !== last) scan.take(slot, value)
        }
      }
      if (keys !== end) others |= 1 << slot
    }
    return others
  }

  #readByName(slot: number): void {
    const { world, slots } = this.#shared
    const entity = slots.entities[slot]!
    const isDecided = this.#keys[slot] === null
    const isPartlyDisabled = !isDecided && recordOf(world, entity)?.disabledMask !== undefined
    let wantsKeys = !isDecided && !isPartlyDisabled
    for (const scan of this.#scans) {
      const { name } = scan.component
      try {
        const isDisabled = isPartlyDisabled && !world.isComponentEnabled(entity, name)
        const value: unknown = isDisabled ? undefined : entity[name]
        if (value !== scan.values[slot]) scan.take(slot, value)
      } catch (error) {
        wantsKeys = false
        this.#onError(slot, scan, error)
      }
    }
    if (wantsKeys) this.#keys[slot] = this.#keysOf(entity, slot)
  }

  /** `null` unless the entity has few keys, and they tell all that it has. */
  #keysOf(entity: Data, slot: number): Keys | null {
    const names: string[] = []
    for (const name in entity) if (names.push(name) > MOST_KEYS) return null
    const isHidden = ({ component: { name }, values }: Scan): boolean =>
      !names.includes(name) && (values[slot] !== undefined || name in entity)
    if (this.#scans.some(isHidden)) return null
    return names.reduceRight(
      (rest, name) => rest.longer.get(name) ?? this.#prepend(name, rest),
      this.#end,
    )
  }

  #prepend(name: string, rest: Keys): Keys {
    if (++this.#lists % MOST_LISTS === 0) this.#end.longer.clear()
    const scan = this.#scans.find(({ component }) => component.name === name)
    const keys = new Keys(name, scan, rest)
    rest.longer.set(name, keys)
    return keys
  }
}
