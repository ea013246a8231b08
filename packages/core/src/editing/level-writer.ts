// The entities of a level as it stands, as the `entities` of its documents.
import { originOf } from "../components/origin.js"
import { cascadeNames } from "../relations/registry.js"
import { describe, isObject } from "../support/arguments.js"
import { isRecord, MAX_DEPTH } from "../values/kinds.js"
import { type Data, firstKey, get } from "../values/properties.js"
import { isBySetup } from "../documents/build/keys.js"
import type { Placement, Population } from "../documents/build/builder.js"
import type { PrefabLibrary, Template } from "../documents/build/prefab-library.js"
import { NAME_MARK } from "../documents/marks.js"
import type { Blueprint } from "../documents/parse/blueprint.js"
import { copyJson } from "../documents/parse/document.js"
import { record } from "../documents/parse/values.js"
import { EntityMatcher, hasMethodsOf, prefabNamesOf } from "./entity-matcher.js"
import { EntityWriter } from "./entity-writer.js"
import { type Names, ValueWriter } from "./value-writer.js"

/** The order in which the keys of a blueprint are written. */
const ORDER =
  "name prefab description with without components disabled prefabChildren children".split(" ")

export class LevelWriter implements Names {
  readonly #population: Population
  readonly #matcher: EntityMatcher
  readonly #library: PrefabLibrary
  readonly #values: ValueWriter
  readonly #entities: EntityWriter
  /** Only a starting entity can have a name, so a child that has one is written as such. */
  readonly #names = new Map<Data, string>()
  readonly #taken = new Set<string>()
  readonly #listed = new Set<Data | undefined>()
  readonly #written = new Set<Data>()
  #serial = 0

  constructor(population: Population, level: string) {
    const { plan, registry } = population.library
    this.#population = population
    this.#matcher = new EntityMatcher(population, level)
    this.#library = this.#matcher.library
    this.#values = new ValueWriter(this.#library, this)
    this.#entities = new EntityWriter(this.#library, this.#values)
    for (const root of population.roots) this.#listed.add(this.#matcher.entityOf(root))
    // A clone shares its name with the original, which keeps it.
    for (const entity of [...this.#listed, ...this.#matcher.members]) {
      const name = entity?.[NAME_MARK]
      if (typeof name === "string" && name !== "" && !this.#taken.has(name))
        this.#name(entity!, name)
    }
    for (const name of plan.entityNames.keys()) this.#taken.add(name)
    for (const entity of registry.world) this.#taken.add(entity[NAME_MARK])
  }

  /** For each starting entity what is written in its place, if it is still there, and then the new. */
  write(): { listed: (Data | undefined)[]; added: Data[] } {
    const matcher = this.#matcher
    const { roots } = this.#population
    const { plan } = this.#library
    // To refer to a child moves it out of its parent, which may have been written already.
    for (;;) {
      const named = this.#names.size
      this.#written.clear()
      const listed = roots.map((placement, index) => {
        const entity = matcher.entityOf(placement)
        const blueprint = plan.entities[index]!
        if (entity) return this.#entity(entity, this.#library.templateOf(blueprint), placement, 0)
        return placement.leftAtStart ? this.repeat(blueprint) : undefined
      })
      const others = [...matcher.members].filter(
        (one) => !this.#listed.has(one) && this.#isRoot(one),
      )
      const added = others.map((entity) => this.#newcomer(entity, 0))
      // Parents in a ring, or too deep to nest.
      for (const entity of matcher.members) if (!this.#written.has(entity)) this.refer(entity)
      if (this.#names.size === named) return { listed, added }
    }
  }

  /** A copy of a blueprint as it was written, with its references brought up to date. */
  repeat(json: Blueprint): Data {
    const below = (child: unknown): unknown => (isRecord(child) ? this.repeat(child) : child)
    const { children, prefabChildren: changes, components } = json
    return record(Object.keys(json), (key) => {
      if (key === "children") return children!.map(below)
      if (key === "prefabChildren") return record(Object.keys(changes!), (i) => below(changes![+i]))
      return key === "components" ? this.#values.repeatEach(components) : copyJson(get(json, key))
    })
  }

  holds(entity: object): boolean {
    return this.#matcher.members.has(entity as Data)
  }

  refer(entity: object): string | undefined {
    let next = this.holds(entity) ? (entity as Data) : undefined
    while (next && !this.#names.has(next)) {
      const [stem = "entity"] = prefabNamesOf(this.#library, next)
      let name: string
      do name = `${stem}-${++this.#serial}`
      while (this.#taken.has(name))
      this.#name(next, name)
      // It will refer to its parent in turn.
      next = this.#listed.has(next) ? undefined : this.#matcher.parentOf(next)
    }
    return this.#names.get(entity as Data)
  }

  follow(written: string): string | undefined {
    const name = written.normalize()
    const placement = this.#matcher.placeOf(name)
    const entity = this.#matcher.entityOf(placement)
    if (entity) return this.refer(entity)
    return placement.leftAtStart ? name : undefined
  }

  #entity(entity: Data, template: Template, placement: Placement | undefined, depth: number): Data {
    const { blueprint: json = {} } = template
    const name = depth === 0 ? this.#names.get(entity) : undefined
    this.#written.add(entity)
    this.#values.owner = this.#describe(entity)
    this.#refuseSetupParent(entity, placement)
    const parts: Data = {
      name: name !== undefined && name === json.name?.normalize() ? json.name : name,
      prefab: copyJson(json.prefab),
      description: json.description,
      ...this.#entities.write({ entity, template, json, placement, nested: depth > 0 }),
      ...this.#children(entity, template, placement, depth + 1),
    }
    return record(new Set([...Object.keys(json), ...ORDER]), (key) =>
      isEmpty(parts[key]) && !isEmpty(get(json, key)) ? undefined : parts[key],
    )
  }

  /** Such a parent is in no document, and without it the child would load in the wrong place. */
  #refuseSetupParent(entity: Data, placement: Placement | undefined): void {
    const { world } = this.#library.registry
    for (const key of cascadeNames(world)) {
      const parent = entity[key]
      if (!isObject(parent) || !isBySetup(world, parent)) continue
      const first = placement?.baseline?.[key] as Data | undefined
      const isSetupsDoing = first !== undefined && this.#matcher.isNew(first)
      if (isSetupsDoing) continue
      const problem = '"setup" spawns that entity, so a document cannot refer to it.'
      throw this.#values.refuseComponent(
        key,
        `${problem} List it in the level, or detach the child.`,
      )
    }
  }

  /** The keys `prefabChildren` and `children`. */
  #children(
    parent: Data,
    template: Template,
    placement: Placement | undefined,
    depth: number,
  ): Data {
    const matcher = this.#matcher
    const left = new Set(
      matcher.childrenOf(parent).filter((child) => this.holds(child) && !this.#isRoot(child)),
    )
    const slots = this.#library.childrenOf(template)
    const places = placement?.children ?? []
    const entities = places.map((place) => (place ? matcher.entityOf(place) : undefined))
    // A spawned entity's children go in its prefab's slots.
    const vacant = slots.map((slot, index) => {
      const isTaken = left.has(entities[index]!) || places[index]?.leftAtStart
      return index < template.base.children.length && !isTaken ? slot : null
    })
    const spawned = matcher.inSlots(vacant, depth > MAX_DEPTH ? [] : [...left])
    const prefabChildren: Data = {}
    const children: unknown[] = []
    slots.forEach((slot, index) => {
      const place = (!spawned[index] && places[index]) || undefined
      const child = spawned[index] ?? entities[index]
      let json: Data | null = null
      if (slot && child && left.delete(child)) json = this.#entity(child, slot, place, depth)
      else if (!child && place?.leftAtStart) json = this.repeat(slot?.blueprint ?? {})
      const said = template.blueprint?.children?.[index - template.base.children.length]
      if (said) {
        if (json) children.push(typeof said === "string" ? shortened(json) : json)
      } else if (slot?.blueprint || !isEmpty(json)) prefabChildren[index] = json
    })
    // The other half is left for the children of their prefabs.
    if (depth < MAX_DEPTH / 2)
      for (const child of left) children.push(shortened(this.#newcomer(child, depth)))
    return { prefabChildren, children }
  }

  /** An entity that no document has at this place: spawned, cloned, or moved to another parent. */
  #newcomer(entity: Data, depth: number): Data {
    const library = this.#library
    const names = prefabNamesOf(library, entity)
    // Of several bases, a restore knows only the first, and those that have methods.
    if (!hasMethodsOf(entity, library.named(names))) {
      names.push(
        ...(originOf(entity)?.savedNames?.filter((it) => library.plan.hasPrefab(it)) ?? []),
      )
    }
    const base = library.named(names)
    if (!hasMethodsOf(entity, base)) {
      this.#values.owner = this.#describe(entity)
      throw this.#values.refuse(0, "its methods come from no prefab with a name. Name its prefab.")
    }
    const json = this.#entity(entity, { base }, undefined, depth)
    const prefab = names.length > 1 ? names : names[0]
    return record(ORDER, (key) => (key === "prefab" ? prefab : json[key]))
  }

  #isRoot(entity: Data): boolean {
    return this.#listed.has(entity) || this.#names.has(entity) || !this.#matcher.parentOf(entity)
  }

  #name(entity: Data, name: string): void {
    this.#names.set(entity, name)
    this.#taken.add(name)
  }

  #describe(entity: Data): string {
    const name = entity[NAME_MARK] ?? this.#library.registry.world.id(entity)
    return `the entity ${describe(name)}`
  }
}

function isEmpty(json: unknown): boolean {
  return Array.isArray(json) ? json.length === 0 : isRecord(json) && firstKey(json) === undefined
}

/** A child that is just a prefab is written as its name. */
function shortened(json: Data): unknown {
  return Object.keys(json).length === 1 && typeof json.prefab === "string" ? json.prefab : json
}
