// Applies what differs between two versions of a level's documents to the game as it stands.
import { creationError, makeValue } from "../components/make.js"
import type { ComponentRegistry } from "../components/registry.js"
import { ensure } from "../kernel/index.js"
import type { Swap } from "../loading/swap.js"
import type { CompiledPrefab } from "../prefabs/compiled-prefab.js"
import { CASCADE_MARK } from "../relations/disabling.js"
import { isRelationName } from "../relations/registry.js"
import { NONE } from "../values/contents.js"
import { copy } from "../values/copy.js"
import { equal } from "../values/equal.js"
import { type Data, define, get, type Key, keysOf, toKey } from "../values/properties.js"
import { copyOfData, wholeInput } from "../documents/build/baseline.js"
import { Builder, type Placement, type Population } from "../documents/build/builder.js"
import { assignSlotKeys, withDescendants } from "../documents/build/keys.js"
import type { PrefabLibrary, Template } from "../documents/build/prefab-library.js"
import type { Plan } from "../documents/parse/plan.js"
import { NAME_MARK } from "../documents/marks.js"
import { orderEntities } from "../documents/parse/order.js"
import { canonical } from "../documents/parse/document.js"
import { EntityMatcher, hasMethodsOf, prefabNamesOf } from "./entity-matcher.js"

/** The constructor makes all that is new and changes nothing. `apply` changes the world. */
export class Patch implements Population {
  readonly roots: Placement[] = []
  readonly #level: string
  readonly #matcher: EntityMatcher
  readonly #before: PrefabLibrary
  readonly #builder: Builder
  readonly #registry: ComponentRegistry
  readonly #leaving: Data[] = []
  readonly #changes: (() => void)[] = []
  /** These come last, since no guard can refuse them, and a swap would not take them back. */
  readonly #lastChanges: (() => void)[] = []
  /** The entities that have been dealt with, as the children of another or for themselves. */
  readonly #met = new Set<Data>()

  constructor(old: Population, plan: Plan, assets: ReadonlyMap<string, unknown>, level: string) {
    this.#level = level
    const matcher = (this.#matcher = new EntityMatcher(old, level))
    const oldPlan = old.library.plan
    const partners = pairEntities(oldPlan, plan)
    const kept = new Map<string, Data | undefined>()
    for (const [name, index] of plan.entityNames) {
      if (partners.has(index)) kept.set(name, matcher.entityOf(old.roots[partners.get(index)!]!))
    }
    this.#before = matcher.library
    this.#builder = new Builder(plan, assets, level, kept)
    this.#registry = this.#builder.library.registry

    const paired = new Set(partners.values())
    this.#remove(old.roots.filter((_, index) => !paired.has(index)))
    for (const index of orderEntities(plan)) {
      const partner = partners.get(index)
      if (partner === undefined) this.roots[index] = this.#builder.buildAt(index)
      else {
        const from = this.#before.templateOf(oldPlan.entities[partner]!)
        const to = this.#builder.library.templateOf(plan.entities[index]!)
        this.roots[index] = this.#patch(old.roots[partner]!, from, to)
      }
    }
    for (const entity of [...matcher.extras, ...matcher.members]) {
      if (!this.#met.has(entity)) this.#patchSpawned(entity, plan)
    }
  }

  get library(): PrefabLibrary {
    return this.#builder.library
  }

  /** The entities that are new. */
  get made(): readonly Placement[] {
    return this.#builder.made
  }

  apply(swap: Swap, isWanted: () => boolean): void {
    swap.remove(this.#leaving)
    swap.add(() => this.#builder.join(isWanted))
    for (const change of [...this.#changes, ...this.#lastChanges]) change()
  }

  /** What `level.spawn` has made follows its prefab. It gives up a name that the document takes. */
  #patchSpawned(entity: Data, plan: Plan): void {
    const name = entity[NAME_MARK] as string
    if (plan.entityNames.has(name) && !this.#before.plan.entityNames.has(name)) {
      return void this.#leaving.push(entity)
    }
    const names = prefabNamesOf(this.#before, entity)
    if (names.length === 0 || !names.every((one) => plan.hasPrefab(one))) return
    const from = { base: this.#before.named(names) }
    const root = this.#patch(this.#lendPlace(entity, from), from, {
      base: this.library.named(names),
    })
    this.#lastChanges.push(() => assignSlotKeys(this.#registry.world, this.#level, root))
  }

  /** A spawned family has no places in the documents, so it gets some for the time of the patch. */
  #lendPlace(entity: Data, template: Template): Placement {
    const matcher = this.#matcher
    const slots = this.#before.childrenOf(template)
    const children = matcher
      .inSlots(slots, matcher.childrenOf(entity))
      .map((child, index) => (child ? this.#lendPlace(child, slots[index]!) : null))
    const state = { disabled: false, disabledNames: NONE, baseline: undefined, leftAtStart: false }
    return { entity, key: "", template, children, ...state }
  }

  /** What stands for a place now, unless it is gone. A lent place has no key. */
  #entityOf(placement: Placement): Data | undefined {
    return placement.key === "" ? placement.entity : this.#matcher.entityOf(placement)
  }

  /** Returns the place that an old one has in the new documents. */
  #patch(old: Placement, from: Template, to: Template): Placement {
    const entity = this.#entityOf(old)
    const baseline = { ...old.baseline }
    const placement = { ...old, template: to, entity: entity ?? old.entity, baseline }
    if (entity) {
      this.#met.add(entity)
      this.#patchMethods(entity, from.base, to.base)
    }
    this.#patchComponents(entity, from, to, baseline)
    this.#patchDisabled(entity, from, to, placement)
    const children = this.#patchChildren(entity, from, to, old)
    placement.children = children.length > 0 ? children : NONE
    return placement
  }

  #patchMethods(entity: Data, from: CompiledPrefab, to: CompiledPrefab): void {
    if (from.prototype === to.prototype) return
    if (!hasMethodsOf(entity, from) || hasMethodsOf(entity, to)) return
    this.#lastChanges.push(() => {
      Reflect.setPrototypeOf(entity, to.prototype ?? Object.prototype)
      this.#registry.world.reindex(this.#registry.values.entities.announce(entity, to))
    })
  }

  #patchChildren(
    parent: Data | undefined,
    from: Template,
    to: Template,
    old: Placement,
  ): (Placement | null)[] {
    const oldSlots = this.#before.childrenOf(from)
    const slots = this.library.childrenOf(to)
    const keysIn = (library: PrefabLibrary) => (slot: Template | null) =>
      slot ? [String(library.namesIn(slot.base)), canonical(slot.blueprint ?? 0)] : []
    const partners = pairUp(oldSlots.map(keysIn(this.#before)), slots.map(keysIn(this.library)))
    const paired = new Set(partners.values())
    this.#remove(old.children.filter((_, index) => !paired.has(index)))
    const { world } = this.#registry
    return slots.map((slot, index) => {
      const partner = partners.get(index)
      if (partner !== undefined) {
        const place = old.children[partner]
        return place ? this.#patch(place, oldSlots[partner]!, slot!) : null
      }
      return slot && parent
        ? this.#builder.build(slot, { entity: parent, disabled: !world.isEnabled(parent) })
        : null
    })
  }

  #patchComponents(entity: Data | undefined, from: Template, to: Template, baseline: Data): void {
    const registry = this.#registry
    const { world, values } = registry
    const before = this.#before.inputsOf(from)
    const after = this.library.inputsOf(to)
    for (const key of new Set([...before.keys(), ...after.keys()])) {
      const isInBoth = before.has(key) && after.has(key)
      if (isInBoth && equal(before.get(key), after.get(key), values)) continue
      const old = wholeInput(registry, key, before.get(key))
      const input = wholeInput(registry, key, after.get(key))
      // An undo may bring an absent entity back as it was, which then differs from the new documents.
      if (!entity) define(baseline, key, after.has(key) ? input : undefined)
      // What the game has removed stays removed.
      if (!entity || (isInBoth && get(entity, key) === undefined)) continue
      const { create, encode } = registry.get(key)
      const patched = (data: unknown): unknown =>
        isInBoth && (encode || !create) ? this.#patched(data, old, input) : copy(input, values)
      const current = copyOfData(registry, key, get(entity, key))
      const value = after.has(key) ? this.#make(key, patched(copy(current, values))) : undefined
      this.#changes.push(() => {
        world.update(entity, key, value)
        // Edits to its other fields are still edits, and the rest is as the new document has it.
        const was = patched(copy(get(baseline, key), values))
        const isEdited = isInBoth && !equal(get(baseline, key), current, values)
        define(baseline, key, isEdited ? was : copyOfData(registry, key, get(entity, key)))
      })
    }
  }

  /** `data` with the fields that differ between `old` and `input`. It changes `data`. */
  #patched(data: unknown, old: unknown, input: unknown): unknown {
    const { values } = this.#registry
    if (![data, old, input].every((side) => values.dataKind(side) === "record"))
      return copy(input, values)
    for (const key of new Set([...keysOf(old as Data), ...keysOf(input as Data)])) {
      const before = get(old as Data, key)
      const after = get(input as Data, key)
      if (equal(before, after, values)) continue
      if (after === undefined) delete (data as Data)[key]
      else define(data as Data, key, this.#patched(get(data as Data, key), before, after))
    }
    return data
  }

  #make(key: Key, input: unknown): unknown {
    const registry = this.#registry
    if (isRelationName(registry.world, key)) return input
    try {
      return makeValue(registry.get(key), input, registry.values)
    } catch (error) {
      throw creationError(key, undefined, error)
    }
  }

  #patchDisabled(
    entity: Data | undefined,
    from: Template,
    to: Template,
    placement: Placement,
  ): void {
    const { world } = this.#registry
    const before = this.#before.disabledOf(from)
    const after = this.library.disabledOf(to)
    const isNew = (key: Key): boolean =>
      !this.#before.inputsOf(from).has(key) && this.library.inputsOf(to).has(key)
    const off = after.disabledNames.filter(
      (key) => !before.disabledNames.includes(key) || isNew(key),
    )
    const on = before.disabledNames.filter((key) => !after.disabledNames.includes(key))
    const toggles = before.disabled !== after.disabled
    if (!toggles && off.length + on.length === 0) return
    Object.assign(placement, { disabled: after.disabled, disabledNames: after.disabledNames })
    if (!entity) return
    this.#changes.push(() => {
      if (toggles) this.#toggle(entity, after.disabled)
      for (const key of off) world.disableComponent(entity, key)
      for (const key of on) world.enableComponent(entity, key)
    })
  }

  /** As at a start, a disabled parent holds a child that is not disabled for itself. */
  #toggle(entity: Data, disabled: boolean): void {
    const { world, hierarchy } = this.#registry
    const parent = hierarchy?.cascade && entity[toKey(hierarchy.name)]
    const isHeld = !disabled && world.has(parent) && !world.isEnabled(parent)
    world[disabled || isHeld ? "disable" : "enable"](entity)
    world.update(entity, CASCADE_MARK, isHeld ? [toKey(hierarchy!.name)] : undefined)
  }

  /** The children go too, also where the hierarchy does not cascade. */
  #remove(places: (Placement | null)[]): void {
    for (const place of withDescendants(places.filter((one) => one !== null))) {
      const entity = this.#entityOf(place)
      if (!entity) continue
      this.#leaving.push(entity)
      this.#met.add(entity)
    }
  }
}

/** For each starting entity of `plan` that was in `old` too, its index there. */
function pairEntities(old: Plan, plan: Plan): Map<number, number> {
  const keysIn = ({ entities }: Plan): string[][] =>
    entities.map((json) => [JSON.stringify([json.name, json.prefab]).normalize(), canonical(json)])
  return pairUp(keysIn(old), keysIn(plan))
}

/**
 * Pairs up items of one kind, each given as its kind and its text: first those of equal text, and
 * then the rest in order. Returns the old index for each new one.
 */
function pairUp(old: string[][], next: string[][]): Map<number, number> {
  const partners = new Map<number, number>()
  for (const length of [2, 1]) {
    const taken = new Set(partners.values())
    const keyOf = (keys: string[]): string => keys.slice(0, length).join("\n")
    const queues = new Map<string, number[]>()
    for (let index = old.length - 1; index >= 0; index--) {
      const keys = old[index]!
      if (keys.length > 0 && !taken.has(index)) ensure(queues, keyOf(keys), () => []).push(index)
    }
    next.forEach((keys, index) => {
      const partner =
        keys.length > 0 && !partners.has(index) ? queues.get(keyOf(keys))?.pop() : undefined
      if (partner !== undefined) partners.set(index, partner)
    })
  }
  return partners
}
