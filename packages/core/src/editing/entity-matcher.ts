// Which of the entities in the world stands for which place in a level's documents.
import { prefabNameOf } from "../codec/prefab-name.js"
import { makerOf, originOf } from "../components/origin.js"
import type { Placement, Population } from "../documents/build/builder.js"
import { childIndexOf, isBySetup, keyOf, withDescendants } from "../documents/build/keys.js"
import { PrefabLibrary, type Template } from "../documents/build/prefab-library.js"
import { LEVEL_MARK, NAME_MARK } from "../documents/marks.js"
import { ensure, recordOf } from "../kernel/index.js"
import type { CompiledPrefab } from "../prefabs/compiled-prefab.js"
import { type Data, get } from "../values/properties.js"

export class EntityMatcher {
  /** The level's entities in the world's order, but for those that `setup` makes. */
  readonly members: Set<Data>
  /** Those that `setup` has made. */
  readonly extras: readonly Data[]
  /** The level's prefabs, whose references lead to those that stand for the named places now. */
  readonly library: PrefabLibrary
  readonly #roots: readonly Placement[]
  readonly #children = new Map<unknown, Data[]>()
  /** For the places whose own object is gone, as after a restore, the one that has its key. */
  readonly #replacements = new Map<Placement, Data>()
  readonly #placed = new Set<Data>()

  constructor({ library: { plan, assets }, roots }: Population, level: string) {
    const { world } = plan.registry
    const marked = world.entities.filter((entity: Data) => entity[LEVEL_MARK] === level)
    this.library = new PrefabLibrary(plan, assets, (name) => this.entityOf(this.placeOf(name)))
    this.#roots = roots
    this.members = new Set(marked)
    for (const entity of marked) {
      const parent = this.parentOf(entity)
      if (parent) ensure(this.#children, parent, () => []).push(entity)
    }
    this.extras = marked.filter((entity) => isBySetup(world, entity))
    for (const extra of this.extras) this.members.delete(extra)

    const placements = withDescendants(roots)
    for (const { entity } of placements) this.#placed.add(entity)
    const others = [...this.members].filter((entity) => this.isNew(entity)).reverse()
    const byKey = new Map(others.map((entity) => [keyOf(world, entity), entity]))
    const byName = new Map(others.map((entity) => [entity[NAME_MARK], entity]))
    byName.delete(undefined)
    for (const placement of placements) {
      const entity = byKey.get(placement.key) ?? byName.get(placement.entity[NAME_MARK])
      if (entity && !this.members.has(placement.entity)) this.#place(placement, entity)
    }

    // A save of version 1 or 2 has no owners and no keys, so unnamed entities go by their order.
    if (marked.some((entity) => recordOf(world, entity)!.owner && !isBySetup(world, entity))) return
    const parentless = [...this.members].filter((entity) => !this.parentOf(entity))
    this.#placeInOrder(roots, parentless)
    for (const parent of placements) {
      this.#placeInOrder(parent.children, this.childrenOf(this.entityOf(parent)))
    }
  }

  #place(placement: Placement, entity: Data): void {
    this.#replacements.set(placement, entity)
    this.#placed.add(entity)
  }

  /** For each prefab, unless the game has removed some, so that their order says nothing. */
  #placeInOrder(placements: readonly (Placement | null)[], entities: Data[]): void {
    const kinds = new Map<unknown, { vacant: Placement[]; free: Data[] }>()
    const kindOf = (entity: Data) => {
      const kind = [entity[NAME_MARK], prefabNameOf(this.library.registry.world, entity)].join("/")
      return ensure(kinds, kind, () => ({ vacant: [], free: [] }))
    }
    for (const one of placements)
      if (one && !this.entityOf(one)) kindOf(one.entity).vacant.push(one)
    for (const one of entities)
      if (this.members.has(one) && this.isNew(one)) kindOf(one).free.push(one)
    for (const { vacant, free } of kinds.values()) {
      if (free.length >= vacant.length) vacant.forEach((one, i) => this.#place(one, free[i]!))
    }
  }

  /** The place of the starting entity with this name. */
  placeOf(name: string): Placement {
    return this.#roots[this.library.plan.entityNames.get(name)!]!
  }

  entityOf(placement: Placement): Data | undefined {
    return this.members.has(placement.entity) ? placement.entity : this.#replacements.get(placement)
  }

  /** Whether an entity has come since the start, and stands for no place in the documents. */
  isNew(entity: Data): boolean {
    return !this.#placed.has(entity)
  }

  /** Its parent in the schema's hierarchy, if that is one of the members. */
  parentOf(entity: Data): Data | undefined {
    const { hierarchy } = this.library.registry
    const parent = hierarchy && (get(entity, hierarchy.name as string) as Data)
    return parent && this.members.has(parent) ? parent : undefined
  }

  /** Its children in the level, also those that `setup` has made. */
  childrenOf(parent: Data | undefined): Data[] {
    return this.#children.get(parent) ?? []
  }

  /** For each slot of a prefab, the one among some children that was spawned for it. */
  inSlots(slots: (Template | null)[], children: Data[]): (Data | undefined)[] {
    const indexOf = (child: Data) => childIndexOf(this.library.registry.world, child)
    const unlisted = children.filter((child) => this.isNew(child)).reverse()
    const byIndex = new Map(unlisted.map((child) => [indexOf(child), child]))
    // A clone has no key, and takes the next slot of its prefab.
    const keyless = unlisted.filter((child) => indexOf(child) === undefined)
    return slots.map((slot, index) => {
      const child = byIndex.get(index) ?? keyless.at(-1)
      if (!slot || !child || !isMadeFrom(this.library, child, slot.base)) return undefined
      return child === keyless.at(-1) ? keyless.pop() : child
    })
  }
}

/** The names by which a document can extend the prefab that an entity was made from. */
export function prefabNamesOf(library: PrefabLibrary, entity: Data): string[] {
  const { world } = library.registry
  const prefab = makerOf(world, entity)?.origin as CompiledPrefab | undefined
  // A save that was restored before its level started has left only the prefab's name.
  const name = prefabNameOf(world, entity)
  const isFromSave = name !== undefined && name !== prefab?.publicPrefab?.name
  if (isFromSave && library.plan.prefabs.has(name)) return [name]
  return prefab ? library.namesIn(prefab) : []
}

/** Whether an entity that is made from `prefab` gets the methods that this one has. */
export function hasMethodsOf(entity: Data, prefab: CompiledPrefab): boolean {
  const withMethods = (each: CompiledPrefab | undefined) =>
    each?.specs.filter(({ behaviour }) => behaviour.size > 0) ?? []
  const own = withMethods(originOf(entity) as CompiledPrefab | undefined)
  const given = withMethods(prefab)
  const prototype: unknown = Object.getPrototypeOf(entity)
  if (own.length === 0 && prototype !== null && prototype !== Object.prototype) return false
  return own.length === given.length && own.every((spec) => given.includes(spec))
}

/** A child may have been moved to the same place under a parent of another kind. */
function isMadeFrom(library: PrefabLibrary, entity: Data, prefab: CompiledPrefab): boolean {
  // Of several bases, a restore knows only the first.
  const names = library.namesIn(prefab)
  const isOfKind = prefabNamesOf(library, entity).every((name) => names.includes(name))
  return isOfKind && hasMethodsOf(entity, prefab)
}
