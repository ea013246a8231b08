// Joins the documents of a level, and checks them against one another and against the game's code.
import { type ComponentRegistry, registryOf } from "../../components/registry.js"
import { search } from "../../kernel/index.js"
import { type CompiledPrefab, MAX_ENTITIES } from "../../prefabs/compiled-prefab.js"
import type { Schema } from "../../schema/schema.js"
import { describe } from "../../support/arguments.js"
import type { SourceLocation } from "../../support/json/location.js"
import { type Blueprint, blueprintsBelow, type Components } from "./blueprint.js"
import { type Asset, canonical, type Document, readDocuments } from "./document.js"
import type { Mention } from "./mentions.js"
import { ComponentChecker, type Outline, tooMany } from "../check/checker.js"
import { type Contents, orderEntities, orderPrefabs, refuseAncestorRings } from "./order.js"

export class Plan implements Contents {
  readonly registry: ComponentRegistry
  readonly documents: readonly Document[]
  readonly name: string | undefined
  readonly assets = new Map<string, Asset>()
  readonly prefabs = new Map<string, Blueprint>()
  readonly systems = new Map<string, Mention>()
  readonly entityNames = new Map<string, number>()
  readonly entityCount: number = 0
  /** The components in which `$remove` drops a field somewhere. */
  readonly pruned = new Set<string>()
  /** The index of each document's first entity. */
  readonly #starts: number[] = []
  /** The order of making, if references change it. */
  readonly #order: readonly number[] | undefined
  #hasReferences = false

  constructor(schema: Schema, json: unknown) {
    this.registry = registryOf(schema)
    this.documents = readDocuments(json)
    this.name = this.documents.findLast(({ name }) => name !== undefined)?.name
    for (const { assets, prefabs, entities, systems } of this.documents) {
      for (const asset of assets) {
        const known = this.assets.get(asset.name)
        if (known && canonical(known.source) === canonical(asset.source)) continue
        claim(this.assets, asset, "asset")
      }
      for (const prefab of prefabs) claim(this.prefabs, prefab as Blueprint & Mention, "prefab")
      for (const system of systems) this.systems.set(system.name, system)
      this.#starts.push(this.entityCount)
      for (const { name } of entities) this.#nameEntity(name, this.entityCount++)
    }
    this.#check()
    if (!this.#hasReferences) return
    refuseAncestorRings(this, this.registry.world)
    this.#order = orderEntities(this)
  }

  /** The indices of the starting entities, in the order of their making. */
  get order(): Iterable<number> {
    return this.#order ?? Array(this.entityCount).keys()
  }

  get prefabNames(): string[] {
    return [...new Set([...this.prefabs.keys(), ...this.registry.prefabs.keys()])]
  }

  /** Reads a starting entity anew. */
  entityAt(index: number): Blueprint {
    // The last of the documents that start at this index or before it.
    const at = search(this.#starts, 1, index + 1) - 1
    return this.documents[at]!.readEntity(index - this.#starts[at]!)
  }

  /** The prefab of this name that the game's code defines. */
  fromCode(name: string): CompiledPrefab | undefined {
    const { prefabs } = this.registry
    return (prefabs.get(name) ?? prefabs.get(name.normalize("NFD"))) as CompiledPrefab | undefined
  }

  #nameEntity(written: unknown, index: number): void {
    if (typeof written !== "string") return
    const name = written.normalize()
    const first = this.entityNames.get(name)
    if (first === undefined) return void this.entityNames.set(name, index)
    throw duplicate("entity", name, this.entityAt(first).place, this.entityAt(index).place)
  }

  #check(): void {
    const checker = new ComponentChecker(this.registry)
    for (const { defaults } of this.documents) {
      this.#checkMarkers(defaults)
      checker.addDefaults(defaults)
    }
    const outlines = new Map<string, Outline>()
    const outlineOf = ({ name, place }: Mention): Outline => {
      if (outlines.has(name)) return outlines.get(name)!
      const fromCode = this.fromCode(name)
      if (!fromCode) throw place.unknown("prefab", name, this.prefabNames)
      return checker.ofPrefab(fromCode)
    }
    const checkMarkers = (blueprint: Blueprint): void => {
      this.#checkMarkers(blueprint.components)
      blueprintsBelow(blueprint).forEach(checkMarkers)
    }
    for (const prefab of orderPrefabs(this)) {
      checkMarkers(prefab)
      outlines.set(prefab.name!, checker.of(prefab, outlineOf))
    }
    let total = 0
    for (let index = 0; index < this.entityCount; index++) {
      const entity = this.entityAt(index)
      checkMarkers(entity)
      total += checker.of(entity, outlineOf).size
      if (total > MAX_ENTITIES) throw tooMany(entity.place)
    }
  }

  #checkMarkers({ markers, pruned, place }: Components): void {
    const { classes } = this.registry.values
    for (const { marker, name, place } of markers) {
      const known = { $asset: this.assets, $entity: this.entityNames, $class: classes }[marker]
      if (known && !known.has(name)) throw place.unknown(marker.slice(1), name, known.keys())
      if (marker === "$entity") this.#hasReferences = true
    }
    for (const key of pruned) {
      const { create, clone } = this.registry.get(key)
      if (create || clone) {
        throw place.at(key).error('"$remove" needs plain data, and the schema makes this value.')
      }
      this.pruned.add(key)
    }
  }
}

function claim<T extends { place: SourceLocation }>(
  names: Map<string, T>,
  item: T & Mention,
  kind: string,
): void {
  const first = names.get(item.name)
  if (first) throw duplicate(kind, item.name, first.place, item.place)
  names.set(item.name, item)
}

function duplicate(kind: string, name: string, first: SourceLocation, at: SourceLocation): Error {
  const problem = `the ${kind} ${describe(name)} is also in ${first.toString()}.`
  return at.error(`${problem} Rename one.`, "DUPLICATE_NAME")
}
