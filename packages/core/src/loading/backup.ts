// Some entities as they were, to be put back in place. Unlike a history's checkpoint it shares
// nothing with a next one, and looks inside only the components that it is told to.
import type { ComponentRegistry } from "../components/registry.js"
import type { World } from "../kernel/index.js"
import { attempt } from "../support/failures.js"
import { ContentsBackup } from "../values/backup.js"
import { sameItems } from "../values/contents.js"
import { type Data, get, isGetter, type Key, keysOf, set } from "../values/properties.js"
import { isSameDisabled, setDisabled } from "./disabled.js"
import { bringBack, type Life, lifeOf } from "./lives.js"

interface Entry {
  readonly entity: Data
  /** It has none if it was outside the world. */
  readonly life: Life | undefined
  readonly components: Data | undefined
}

export class Backup {
  readonly #registry: ComponentRegistry
  readonly #world: World
  readonly #contents: ContentsBackup
  #entries: Entry[] = []
  /** The entities whose contents are kept, and which have to be reindexed if those go back. */
  readonly #deep = new Set<Data>()

  constructor(registry: ComponentRegistry) {
    this.#registry = registry
    this.#world = registry.world
    this.#contents = new ContentsBackup(registry.values)
  }

  /** Keeps an entity's id, owner and disabled state, and unless told not to, its components' values. */
  keep(entity: Data, withComponents = true): void {
    const components = withComponents ? storedComponents(entity) : undefined
    this.#entries.push({ entity, life: lifeOf(this.#world, entity), components })
  }

  /** Keeps all that lies inside these components too. */
  keepContents(entity: Data, keys: readonly Key[] = keysOf(storedComponents(entity))): void {
    for (const key of keys) {
      const { transient, shared, fields } = this.#registry.get(key)
      if (!transient && !shared) this.#contents.keep(entity[key], fields)
    }
    this.#deep.add(entity)
  }

  hasChanged(): boolean {
    return this.#contents.hasAnyChanged() || this.#entries.some((entry) => this.#differs(entry))
  }

  /** From now on, a change to an entity or an object that is still as it was will stay. */
  forgetUnchanged(): void {
    this.#entries = this.#entries.filter((entry) => this.#differs(entry))
    this.#contents.forgetUnchanged()
  }

  /** Undoes what has changed, with no event for the rest. Returns the entities that have come back. */
  putBack(errors: unknown[]): Data[] {
    const world = this.#world
    const gone = this.#entries.filter(({ entity, life }) => life && !world.has(entity))
    if (gone.length > 0) {
      // Before the entities return, so that listeners hear of them as they were.
      this.#putDataBack(gone, errors)
      attempt(errors, () =>
        bringBack(
          world,
          gone.map(({ life }) => life!),
        ),
      )
    }
    this.#putDataBack(this.#entries, errors)
    for (const { entity, life } of this.#entries) {
      if (life) attempt(errors, () => setDisabled(world, entity, life))
    }
    return gone.map(({ entity }) => entity)
  }

  #differs(entry: Entry): boolean {
    const { entity, life } = entry
    const now = lifeOf(this.#world, entity)
    const isAsItWas = !life || (now && isSameDisabled(now, life))
    return !isAsItWas || this.#patchOf(entry) !== undefined
  }

  /** Transient components are left to the listeners, which take them down and build them anew. */
  #patchOf({ entity, components }: Entry): Data | undefined {
    if (!components) return undefined
    let patch: Data | undefined
    const keys = keysOf(entity)
    const keptKeys = keysOf(components)
    for (const key of sameItems(keys, keptKeys) ? keys : [...keys, ...keptKeys]) {
      if (isGetter(entity, key) || Object.is(get(entity, key), get(components, key))) continue
      if (!this.#registry.isTransient(key, get(entity, key)))
        set((patch ??= {}), key, get(components, key))
    }
    return patch
  }

  #putDataBack(entries: readonly Entry[], errors: unknown[]): void {
    const world = this.#world
    const mutated = this.#contents.hasAnyChanged() ? this.#deep : []
    this.#contents.putBack(errors)
    for (const entry of entries) {
      const patch = this.#patchOf(entry)
      if (patch) attempt(errors, () => world.update(entry.entity, patch))
    }
    for (const entity of mutated) attempt(errors, () => world.reindex(entity))
  }
}

/** An entity's own components, but for those that a getter works out. The values are not copied. */
export function storedComponents(entity: Data): Data {
  const components: Data = {}
  for (const key of keysOf(entity)) if (!isGetter(entity, key)) set(components, key, entity[key])
  return components
}
