// Joins the documents of a level, and checks that each name in them stands for something.
import type { ComponentRegistry } from "../../components/registry.js"
import { search } from "../../kernel/index.js"
import { type CompiledPrefab, MAX_ENTITIES } from "../../prefabs/compiled-prefab.js"
import { describe } from "../../support/arguments.js"
import type { SourceLocation } from "../../support/json/location.js"
import type { Blueprint } from "./blueprint.js"
import { canonical, type Document, entriesOf, type Entry, readDocument } from "./document.js"
import { Mentions } from "./mentions.js"
import { type ListedSystem, listSystems } from "./systems.js"

export class Plan {
  readonly registry: ComponentRegistry
  readonly documents: Document[] = []
  readonly name: string | undefined
  readonly assets = new Map<string, Entry>()
  readonly prefabs = new Map<string, Entry<Blueprint>>()
  /** The starting entities of all the documents. Each is known by its index here. */
  readonly entities: Blueprint[] = []
  readonly entityNames = new Map<string, number>()
  readonly systems: readonly ListedSystem[]
  readonly mentions = new Mentions()
  /** The index of each document's first entity. */
  readonly #starts: number[] = []

  /** `input` is a document or an array of them, each as text or data. `code` is the option `systems`. */
  constructor(registry: ComponentRegistry, input: unknown, code: unknown) {
    this.registry = registry
    const inputs: unknown[] = Array.isArray(input) && input.length > 0 ? input : [input]
    for (const [i, one] of inputs.entries()) {
      const label = inputs.length > 1 ? `document ${i + 1} of the level` : "the level"
      const document = readDocument(one, label, this.mentions, MAX_ENTITIES - this.entities.length)
      this.#add(document)
      this.name = document.json.name?.normalize() ?? this.name
    }
    for (const [name, place] of this.mentions.of("prefab")) {
      if (!this.hasPrefab(name)) throw place.unknown("prefab", name, this.prefabNames)
    }
    this.#expectKnown("asset", this.assets)
    this.#expectKnown("entity", this.entityNames)
    this.#expectKnown("class", registry.values.classes)
    this.systems = listSystems(this.mentions, code)
  }

  get prefabNames(): string[] {
    return [...new Set([...this.prefabs.keys(), ...this.registry.prefabs.keys()])]
  }

  /** Whether the level or the game's code defines a prefab of this name. */
  hasPrefab(name: string): boolean {
    return this.prefabs.has(name) || this.fromCode(name) !== undefined
  }

  /** The prefab of this name that the game's code defines. */
  fromCode(name: string): CompiledPrefab | undefined {
    const { prefabs } = this.registry
    return (prefabs.get(name) ?? prefabs.get(name.normalize("NFD"))) as CompiledPrefab | undefined
  }

  /** Where a starting entity is written. */
  placeOf(index: number): SourceLocation {
    // The last of the documents that start at this index or before it.
    const at = search(this.#starts, 1, index + 1) - 1
    return this.documents[at]!.root.along(["entities", index - this.#starts[at]!])
  }

  #add(document: Document): void {
    const { json, root } = document
    this.documents.push(document)
    this.#starts.push(this.entities.length)
    for (const asset of entriesOf(json.assets, root.at("assets"))) {
      const known = this.assets.get(asset.name)
      if (!known) this.assets.set(asset.name, asset)
      else if (canonical(known.json) !== canonical(asset.json)) {
        throw duplicate("asset", asset.name, known.place, asset.place)
      }
    }
    for (const prefab of entriesOf<Blueprint>(json.prefabs, root.at("prefabs"))) {
      const known = this.prefabs.get(prefab.name)
      if (known) throw duplicate("prefab", prefab.name, known.place, prefab.place)
      this.prefabs.set(prefab.name, prefab)
    }
    for (const entity of json.entities ?? []) {
      const index = this.entities.push(entity) - 1
      const name = entity.name?.normalize()
      if (name === undefined) continue
      const known = this.entityNames.get(name)
      if (known === undefined) this.entityNames.set(name, index)
      else throw duplicate("entity", name, this.placeOf(known), this.placeOf(index))
    }
  }

  #expectKnown(kind: "asset" | "entity" | "class", known: ReadonlyMap<string, unknown>): void {
    for (const [name, place] of this.mentions.of(kind)) {
      if (!known.has(name)) throw place.unknown(kind, name, known.keys())
    }
  }
}

function duplicate(kind: string, name: string, first: SourceLocation, at: SourceLocation): Error {
  const problem = `the ${kind} ${describe(name)} is also in ${first.toString()}.`
  return at.error(`${problem} Rename one.`, "DUPLICATE_NAME")
}
