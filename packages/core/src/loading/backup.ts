// Entities as they were before a restore or a level's start, either of which may have to turn back.
// It is used once, so unlike a history's checkpoint it keeps nothing to share with a next one.
import type { ComponentRegistry } from "../components/registry.js"
import { type EntityRecord, nodeOf, type World } from "../kernel/index.js"
import { isLinksName, suspendRelations } from "../relations/registry.js"
import { attempt } from "../support/failures.js"
import { type Data, get, isGetter, type Key, keysOf, set } from "../values/properties.js"
import { ContentsBackup } from "./contents-backup.js"

/**
 * How much a backup keeps, each with those before it: ids and what is disabled; the value of each
 * component, and the contents of links and resources; the contents of all components.
 */
export type Depth = "membership" | "components" | "contents"

interface Entry {
  readonly entity: Data
  readonly id: number
  readonly enabled: boolean
  readonly disabledNames: readonly Key[]
  readonly components: Data | undefined
}

const NONE: readonly Key[] = []

export class Backup {
  readonly #registry: ComponentRegistry
  readonly #world: World
  readonly #contents: ContentsBackup
  #entries: Entry[] = []

  /** Of `entities`, it keeps those that are in the world. */
  constructor(registry: ComponentRegistry, entities: readonly Data[], depth: Depth) {
    this.#registry = registry
    this.#world = registry.world
    this.#contents = new ContentsBackup(registry.values)
    const { records } = nodeOf(this.#world).table
    const resources = new Set<Key>()
    for (const entity of entities) {
      const record = records.get(entity)
      if (!record) continue
      const components = depth === "membership" ? undefined : this.#keep(entity, depth, resources)
      const { id, enabled } = record
      this.#entries.push({ entity, id, enabled, disabledNames: this.#disabled(record), components })
    }
  }

  /** From now on, a change to an entity or an object that is still as it was will stay. */
  forgetUnchanged(): void {
    this.#entries = this.#entries.filter((entry) => this.#hasChanged(entry))
    this.#contents.forgetUnchanged()
  }

  /**
   * Undoes what has changed, in place and with no event for the rest. `sweep` removes the entities
   * that have come since. Returns those that it has put back into the world.
   */
  putBack(sweep: () => void, errors: unknown[]): Set<object> {
    const world = this.#world
    const returned = new Set<object>()
    const undo = (): void => {
      attempt(errors, sweep)
      const relinked = this.#entries.filter((entry) => this.#isRelinked(entry))
      const gone = this.#entries.filter(({ entity }) => !world.has(entity))
      for (const { entity } of gone) returned.add(entity)
      if (gone.length > 0) {
        // Before the entities return, so that listeners hear of them as they were.
        this.#putDataBack(gone, returned, errors)
        const entries = gone.map(({ entity, id, enabled, disabledNames }) => {
          return { entity, id, disabled: !enabled || disabledNames }
        })
        attempt(errors, () => world.reinsert(entries))
        attempt(errors, sweep)
      }
      this.#putDataBack(this.#entries, returned, errors)
      for (const { entity } of relinked) attempt(errors, () => world.reindex(entity))
      for (const entry of this.#entries) attempt(errors, () => this.#putEnabledBack(entry))
      attempt(errors, sweep)
    }
    attempt(errors, () => suspendRelations(world, undo))
    return returned
  }

  /** A resource is the only component of the first entity that has it alone. */
  #keep(entity: Data, depth: Depth, resources: Set<Key>): Data {
    const components: Data = {}
    const keys = keysOf(entity)
    const isResource = keys.length === 1 && !resources.has(keys[0]!)
    if (isResource) resources.add(keys[0]!)
    for (const key of keys) {
      if (isGetter(entity, key)) continue
      const { transient, fields } = this.#registry.get(key)
      const isDeep = depth === "contents" ? !transient : isResource || isLinksName(this.#world, key)
      if (isDeep) this.#contents.keep(entity[key], fields)
      set(components, key, entity[key])
    }
    return components
  }

  #disabled({ disabledMask }: EntityRecord): readonly Key[] {
    if (!disabledMask) return NONE
    const components = [...nodeOf(this.#world).index.shapes.components.values()]
    return components.filter(({ bit }) => bit & disabledMask).map(({ key }) => key)
  }

  #hasChanged(entry: Entry): boolean {
    const record = nodeOf(this.#world).table.records.get(entry.entity)
    if (record?.id !== entry.id || record.enabled !== entry.enabled) return true
    const differing = this.#toggled(entry, record).length + this.#replaced(entry).length
    return differing > 0 || this.#isRelinked(entry)
  }

  /** The world changes the `Map` of an entity's links in place. */
  #isRelinked({ components = {} }: Entry): boolean {
    return keysOf(components).some(
      (key) => isLinksName(this.#world, key) && this.#contents.hasChanged(components[key]),
    )
  }

  #replaced({ entity, components }: Entry): Key[] {
    const differs = (key: Key): boolean =>
      !isGetter(entity, key) && !Object.is(get(entity, key), get(components!, key))
    return components ? keysOf(entity).concat(keysOf(components)).filter(differs) : []
  }

  #toggled({ disabledNames: was }: Entry, record: EntityRecord): Key[] {
    const now = this.#disabled(record)
    return [...was, ...now].filter((key) => was.includes(key) !== now.includes(key))
  }

  #putDataBack(entries: readonly Entry[], returned: Set<object>, errors: unknown[]): void {
    this.#contents.putBack(errors)
    for (const entry of entries) {
      const { entity, components } = entry
      let patch: Data | undefined
      for (const key of this.#replaced(entry)) {
        // Listeners take these down when an entity leaves, and build new ones when it returns.
        if (returned.has(entity) && this.#registry.get(key).transient) continue
        set((patch ??= {}), key, get(components!, key))
      }
      if (patch) attempt(errors, () => this.#world.update(entity, patch))
    }
  }

  #putEnabledBack(entry: Entry): void {
    const { entity, enabled, disabledNames } = entry
    const world = this.#world
    const record = nodeOf(world).table.records.get(entity)
    if (!record) return
    if (record.enabled !== enabled) world[enabled ? "enable" : "disable"](entity)
    for (const key of this.#toggled(entry, record)) {
      world[disabledNames.includes(key) ? "disableComponent" : "enableComponent"](entity, key)
    }
  }
}
