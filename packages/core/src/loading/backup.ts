// Some entities as they were, to be put back in place. Unlike a history's checkpoint it shares
// nothing with a next one, and looks inside only the components that it is told to.
import { renew, renewalsOf } from "../components/freed.js"
import type { ComponentRegistry } from "../components/registry.js"
import { isObject, type World } from "../kernel/index.js"
import { attempt } from "../support/failures.js"
import {
  addEntry,
  type Cells,
  holds,
  namesNow,
  outlineAt,
  partsAt,
  putBack,
} from "../values/cells.js"
import type { ClassFields } from "../values/classes.js"
import { type Access, NONE, sameItems } from "../values/contents.js"
import { isInstance } from "../values/kinds.js"
import { type Data, get, isGetter, type Key, keysOf, set } from "../values/properties.js"
import { isSameDisabled, setDisabled } from "./disabled.js"
import { EncodedComponents } from "./encoded.js"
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
  readonly #encoded: EncodedComponents
  #entries: Entry[] = []
  /** Each object inside the components, as it was. */
  readonly #contents = new Map<object, Cells>()
  /** The entities whose contents are kept, and which have to be reindexed if those go back. */
  readonly #deep = new Set<Data>()

  constructor(registry: ComponentRegistry) {
    this.#registry = registry
    this.#world = registry.world
    this.#encoded = new EncodedComponents(registry)
  }

  /** Keeps an entity's id, owner and disabled state, and unless told not to, its components' values. */
  keep(entity: Data, withComponents = true): void {
    const components = withComponents ? storedComponents(entity) : undefined
    this.#entries.push({ entity, life: lifeOf(this.#world, entity), components })
  }

  /** Keeps an entity and all that lies inside its components. */
  keepWhole(entity: Data): void {
    const components = storedComponents(entity)
    const encoded = this.#encoded.namesIn(entity)
    if (encoded.length > 0) this.#keepEntry(entity, this.#encoded)
    for (const key of encoded) delete components[key]
    this.#entries.push({ entity, life: lifeOf(this.#world, entity), components })
    this.keepContents(entity, keysOf(components))
  }

  /** Keeps all that lies inside these components. */
  keepContents(entity: Data, keys: readonly Key[]): void {
    for (const key of keys) {
      const { transient, shared, fields } = this.#registry.get(key)
      if (!transient && !shared) this.#keepData(entity[key], fields)
    }
    this.#deep.add(entity)
  }

  hasChanged(): boolean {
    return this.#mutated().length > 0 || this.#entries.some((entry) => this.#differs(entry))
  }

  /** From now on, a change to an entity or an object that is still as it was will stay. */
  forgetUnchanged(): void {
    this.#entries = this.#entries.filter((entry) => this.#differs(entry))
    for (const [object, cells] of this.#contents)
      if (!isMutated(cells)) this.#contents.delete(object)
  }

  /** Undoes what has changed, with no event for the rest. Returns the entities that have come back. */
  putBack(errors: unknown[]): Data[] {
    const world = this.#world
    const gone = this.#entries.filter(({ entity, life }) => life && !world.has(entity))
    if (gone.length > 0) {
      // Before the entities return, so that listeners hear of them as they were.
      this.#putDataBack(gone, errors)
      for (const { entity } of gone) attempt(errors, () => renew(this.#registry, entity))
      const lives = gone.map(({ life }) => life!)
      attempt(errors, () => bringBack(world, lives))
    }
    this.#putDataBack(this.#entries, errors)
    for (const { entity, life } of this.#entries) {
      if (life) attempt(errors, () => setDisabled(world, entity, life))
    }
    return gone.map(({ entity }) => entity)
  }

  /** Keeps a component's value and all the data that it reaches. `declared` is the component's `class`. */
  #keepData(value: unknown, declared: ClassFields | undefined): void {
    const pending = [value]
    for (const object of pending) {
      if (!isObject(object) || this.#contents.has(object)) continue
      const isDeclared = object === value && isInstance(object)
      const access = this.#registry.values.accessTo(object) ?? (isDeclared ? declared : undefined)
      if (!access) continue
      for (const part of partsAt(this.#keepEntry(object, access), 0)) pending.push(part)
    }
  }

  #keepEntry(object: object, access: Access): Cells {
    const cells: unknown[] = []
    addEntry(cells, object, access)
    this.#contents.set(object, cells)
    return cells
  }

  #mutated(): Cells[] {
    return [...this.#contents.values()].filter(isMutated)
  }

  #differs(entry: Entry): boolean {
    const { entity, life } = entry
    const now = lifeOf(this.#world, entity)
    const isAsItWas = !life || (now && isSameDisabled(now, life))
    return !isAsItWas || this.#patchOf(entry) !== undefined
  }

  #patchOf({ entity, components }: Entry): Data | undefined {
    if (!components) return undefined
    // The encoded components of a whole entity go back with the contents.
    const encoded = this.#contents.has(entity) ? this.#encoded.namesIn(entity) : NONE
    return patchTo(this.#registry, entity, components, encoded)
  }

  #putDataBack(entries: readonly Entry[], errors: unknown[]): void {
    const world = this.#world
    const mutated = this.#mutated()
    for (const cells of mutated) attempt(errors, () => putBack(cells, 0))
    for (const entry of entries) {
      const { components = {} } = entry
      attempt(errors, () => Object.assign(components, renewalsOf(this.#registry, components)))
      const patch = this.#patchOf(entry)
      if (patch) attempt(errors, () => world.update(entry.entity, patch))
    }
    if (mutated.length === 0) return
    for (const entity of this.#deep) attempt(errors, () => world.reindex(entity))
  }
}

/** It asks for the names too, since `holds` does not notice a new symbol. */
function isMutated(cells: Cells): boolean {
  return !holds(cells, 0) || !sameItems(namesNow(cells, 0), outlineAt(cells, 0).keys)
}

/**
 * The patch that gives an entity just these components, if it needs one. Transient ones are left to
 * the listeners, which take them down and build them anew.
 */
export function patchTo(
  registry: ComponentRegistry,
  entity: Data,
  components: Data,
  except: readonly Key[] = NONE,
): Data | undefined {
  let patch: Data | undefined
  const keys = keysOf(entity)
  const wanted = keysOf(components)
  for (const key of sameItems(keys, wanted) ? keys : [...keys, ...wanted]) {
    const value = get(components, key)
    if ((value === undefined && isGetter(entity, key)) || Object.is(get(entity, key), value))
      continue
    if (!registry.isTransient(key, get(entity, key)) && !except.includes(key))
      set((patch ??= {}), key, value)
  }
  return patch
}

/** An entity's own components, but for those that a getter works out. The values are not copied. */
export function storedComponents(entity: Data): Data {
  const components: Data = {}
  for (const key of keysOf(entity)) if (!isGetter(entity, key)) set(components, key, entity[key])
  return components
}
