// Which of the entities in the world stands for which place in a level's documents.
import { prefabNameOf } from "../codec/prefab-name.js"
import { isBySetup } from "../codec/setup-mark.js"
import { makerOf } from "../components/origin.js"
import type { ComponentRegistry } from "../components/registry.js"
import { ensure, type World } from "../kernel/index.js"
import type { CompiledPrefab } from "../prefabs/compiled-prefab.js"
import { isObject } from "../support/arguments.js"
import { equal } from "../values/equal.js"
import { type Data, get } from "../values/properties.js"
import { copyOfData, isWritten } from "../documents/build/baseline.js"
import type { Placement } from "../documents/build/builder.js"
import type { Population } from "../documents/build/population.js"
import type { PrefabLibrary, Template } from "../documents/build/prefab-library.js"
import { LEVEL_MARK, NAME_MARK } from "../documents/marks.js"

/** How many children are compared with one slot of a prefab. They come in order, as a rule. */
const LOOK_AHEAD = 8

export class EntityMatcher {
  /** The level's entities in the world's order, but for those that `setup` makes. */
  readonly members: Set<Data>
  /** Those that `setup` has made. */
  readonly extras: readonly Data[]
  readonly #registry: ComponentRegistry
  readonly #children = new Map<unknown, Data[]>()
  /** The places whose own object is gone, as after a restore, and for which another was found. */
  readonly #replacements = new Map<Placement, Data>()
  readonly #claimed = new Set<Data>()

  constructor({ library: { registry }, roots, extras }: Population, level: string) {
    this.#registry = registry
    this.members = new Set(registry.world.entities.filter((e: Data) => e[LEVEL_MARK] === level))
    for (const entity of this.members) {
      const parent = this.parentOf(entity)
      if (parent) ensure(this.#children, parent, () => []).push(entity)
    }
    const all = [...roots, ...extras]
    for (const { entity, children } of all) {
      this.#claimed.add(entity)
      for (const child of children) if (child) all.push(child)
    }
    const earlier = [...this.members].filter((e) => this.isNew(e) && isBySetup(registry.world, e))
    for (const extra of earlier) this.#claimed.add(extra)
    // Only a save without a clock does not say which they are.
    const unknown = earlier.length > 0 ? [] : extras
    // What is still as `setup` made it must not pass for an edited entity of the documents.
    const parentless = [...this.members].filter((entity) => !this.parentOf(entity))
    this.#findReplacements(roots, this.members, false)
    this.#findReplacements(unknown, parentless, false)
    this.#findReplacements(roots, this.members, true)
    const families = [...roots]
    for (const parent of families) {
      const children = parent.children.filter((child) => child !== null)
      if (children.length === 0) continue
      this.#findReplacements(children, this.childrenOf(this.entityOf(parent)), true)
      for (const child of children) families.push(child)
    }
    // Only an exact match: to take an editor's entity for one of these would lose it.
    this.#findReplacements(unknown, this.members, false)
    const entities = extras.map((extra) => this.entityOf(extra))
    this.extras = [...entities.filter((one) => one !== undefined), ...earlier]
    for (const extra of this.extras) this.members.delete(extra)
  }

  entityOf(placement: Placement): Data | undefined {
    return this.members.has(placement.entity) ? placement.entity : this.#replacements.get(placement)
  }

  /** Whether an entity has come since the start, and stands for no place in the documents. */
  isNew(entity: Data): boolean {
    return !this.#claimed.has(entity)
  }

  /** Its parent in the schema's hierarchy, if that is one of the members. */
  parentOf(entity: Data): Data | undefined {
    const { hierarchy } = this.#registry
    const parent = hierarchy && (get(entity, hierarchy.name as string) as Data)
    return parent && this.members.has(parent) ? parent : undefined
  }

  /** Its children in the level, also those that `setup` has made. */
  childrenOf(parent: Data | undefined): Data[] {
    return this.#children.get(parent) ?? []
  }

  /** For each slot of a prefab, the one among a new entity's children that is most like it. */
  guess(
    library: PrefabLibrary,
    slots: (Template | null)[],
    children: Data[],
  ): (Data | undefined)[] {
    const registry = this.#registry
    const left = children.toReversed()
    return slots.map((slot) => {
      if (!slot) return undefined
      const likeness = (child: Data): number =>
        [...library.inputsOf(slot)].filter(([key, input]) =>
          equal(input, copyOfData(registry, key, get(child, key)), registry.values),
        ).length
      const fitting = left
        .slice(-LOOK_AHEAD)
        .filter((child) => isMadeFrom(library, child, slot.base))
      const [best] = fitting.reverse().sort((a, b) => likeness(b) - likeness(a))
      if (best) left.splice(left.lastIndexOf(best), 1)
      return best
    })
  }

  /** By name. What a restore or an earlier start has made, by equal data and then component names. */
  #findReplacements(
    placements: readonly Placement[],
    among: Iterable<Data>,
    loosely: boolean,
  ): void {
    const registry = this.#registry
    const nameOf = (entity: Data): unknown => entity[NAME_MARK]
    const currentOf = (entity: Data): Data =>
      Object.fromEntries(Object.entries(entity).map(([k, v]) => [k, copyOfData(registry, k, v)]))
    const pair = (
      keyOf: (entity: Data, data: () => Data) => unknown,
      only: (entity: Data) => boolean = () => true,
    ) => {
      const vacant = placements.filter((placement) => !this.entityOf(placement))
      if (vacant.length === 0) return
      const queues = new Map<unknown, Data[]>()
      const candidates = [...among].filter((one) => this.isNew(one) && only(one))
      for (const entity of candidates.reverse()) {
        const key = keyOf(entity, () => currentOf(entity))
        ensure(queues, key, () => []).push(entity)
      }
      queues.delete(undefined)
      for (const placement of queues.size > 0 ? vacant : []) {
        const entity = queues.get(keyOf(placement.entity, () => placement.baseline!))?.pop()
        if (!entity) continue
        this.#replacements.set(placement, entity)
        this.#claimed.add(entity)
      }
    }
    const { world } = registry
    const isFromBefore = (one: Data): boolean => prefabOf(world, one)?.registry !== registry
    const isAnonymous = (one: Data): boolean =>
      !isMadeInLevel(world, one) && !savedPrefab(world, one)
    pair(nameOf)
    for (const withValues of loosely ? [true, false] : [true]) {
      // A save of version 1 does not say which prefab an entity came from.
      for (const withPrefab of [true, false]) {
        const keyOf = (entity: Data, data: () => Data): string | undefined => {
          const text =
            nameOf(entity) === undefined ? fingerprint(registry, data(), withValues) : undefined
          return text && (withPrefab ? `${prefabNameOf(world, entity)} ${text}` : text)
        }
        pair(keyOf, withPrefab ? isFromBefore : isAnonymous)
      }
    }
  }
}

/** The names by which a document can extend the prefab that an entity was made from. */
export function prefabNamesOf(library: PrefabLibrary, entity: Data): string[] {
  const { world } = library.registry
  const [prefab, saved] = [prefabOf(world, entity), savedPrefab(world, entity)]
  if (saved !== undefined && library.plan.prefabs.has(saved)) return [saved]
  return prefab ? library.namesIn(prefab) : []
}

/** The name that a save has brought along, for a prefab that only a level knows. */
function savedPrefab(world: World, entity: Data): string | undefined {
  const name = prefabNameOf(world, entity)
  return name === prefabOf(world, entity)?.publicPrefab?.name ? undefined : name
}

/** The prefab that made an entity. After a restore, it is one of the schema's at most. */
function prefabOf(world: World, entity: Data): CompiledPrefab | undefined {
  return makerOf(world, entity)?.origin as CompiledPrefab | undefined
}

/** Whether an entity that is made from `prefab` gets the methods that this one has. */
export function hasMethodsOf(entity: Data, prefab: CompiledPrefab): boolean {
  const [own, given] = [prefabOf(prefab.registry.world, entity), prefab].map(
    (each) => each?.specs.filter(({ behaviour }) => behaviour.size > 0) ?? [],
  )
  const prototype: unknown = Object.getPrototypeOf(entity)
  if (own!.length === 0 && prototype !== null && prototype !== Object.prototype) return false
  return own!.length === given!.length && own!.every((spec) => given!.includes(spec))
}

function isMadeInLevel(world: World, entity: Data): boolean {
  return prefabOf(world, entity)?.registry.base !== undefined
}

function isMadeFrom(library: PrefabLibrary, entity: Data, prefab: CompiledPrefab): boolean {
  if (!hasMethodsOf(entity, prefab)) return false
  const { world } = library.registry
  if (!isMadeInLevel(world, entity)) return true
  return String(library.namesIn(prefabOf(world, entity)!)) === String(library.namesIn(prefab))
}

/** A text that is the same for an entity and for what a restore makes of it. */
function fingerprint(
  registry: ComponentRegistry,
  data: Data,
  withValues: boolean,
): string | undefined {
  const names = Object.keys(data).filter(
    (key) => isWritten(registry, key) && data[key] !== undefined,
  )
  const plain = (_: string, value: unknown): unknown => {
    if (typeof value === "bigint") return String(value)
    if (isObject(value) && !registry.values.dataKind(value)) return "?"
    return value instanceof Map || value instanceof Set ? [...value] : value
  }
  try {
    return JSON.stringify(
      names.sort().map((key) => [key, withValues && data[key]]),
      plain,
    )
  } catch {
    // Data with cross-references has no text. Its component names still find it.
    return undefined
  }
}
