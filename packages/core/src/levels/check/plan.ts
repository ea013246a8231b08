// Joins the documents of a level, and checks them against one another and against the game's code.
import { describe } from "../../support/arguments.js"
import { compiledOf } from "../../prefabs/prefab-spec.js"
import { MAX_ENTITIES } from "../../prefabs/compiled-prefab.js"
import type { Prefab } from "../../prefabs/types.js"
import { registryOf } from "../../components/registry.js"
import type { Schema } from "../../schema/schema.js"
import {
  type Asset,
  type Blueprint,
  type Components,
  readDocument,
  sourceKey,
} from "../parse/document.js"
import type { Mention } from "../parse/fields.js"
import { formatCycle, inOrder } from "../../support/order.js"
import { type Outline, ComponentChecker, tooMany } from "./component-checker.js"

export class Plan {
  readonly name: string | undefined
  /** A later one is merged over an earlier one. */
  readonly defaults: readonly Components[]
  readonly assets = new Map<string, Asset>()
  readonly prefabs = new Map<string, Blueprint>()
  readonly systems = new Map<string, Mention>()
  /** In the order of their making. */
  readonly entities: readonly Blueprint[]
  readonly #schema: Schema

  constructor(schema: Schema, json: unknown) {
    const inputs: unknown[] = Array.isArray(json) && json.length > 0 ? json : [json]
    const documents = Array.from(inputs, (input, i) =>
      readDocument(input, inputs.length > 1 ? `document ${i + 1} of the level` : "the level"),
    )
    this.#schema = schema
    this.name = documents.findLast(({ name }) => name !== undefined)?.name
    this.defaults = documents.map(({ defaults }) => defaults)

    const named = new Map<string, Blueprint>()
    for (const { assets, prefabs, entities, systems } of documents) {
      for (const asset of assets) {
        const known = this.assets.get(asset.name)
        if (!known || sourceKey(known.source) !== sourceKey(asset.source))
          claim(this.assets, asset, "asset")
      }
      for (const prefab of prefabs) claim(this.prefabs, prefab, "prefab")
      for (const entity of entities) claim(named, entity, "entity")
      for (const system of systems) this.systems.set(system.name, system)
    }
    const listed = documents.flatMap(({ entities }) => entities)
    this.entities = this.#link(listed, named)
  }

  /** The prefab of this name that the game's code defines. */
  coded(name: string): Prefab | undefined {
    const { prefabs } = this.#schema
    return prefabs.get(name) ?? prefabs.get(name.normalize("NFD"))
  }

  get prefabNames(): string[] {
    return [...this.prefabs.keys(), ...this.#schema.prefabs.keys()]
  }

  #link(listed: Blueprint[], named: Map<string, Blueprint>): Blueprint[] {
    const turns = new Map(listed.map((entity, i) => [entity, i]))
    const targetsOf = ({ references }: Components): Blueprint[] =>
      references.flatMap(({ marker, name, place }) => {
        if (marker === "$asset" && this.assets.has(name)) return []
        if (marker === "$asset") throw place.unknown("asset", name, this.assets.keys())
        if (!named.has(name)) throw place.unknown("entity", name, named.keys())
        return named.get(name)!
      })
    const ordered = inOrder(
      [...listed, ...this.prefabs.values()],
      (blueprint) => [
        ...blueprint.bases.flatMap(({ name }) => this.prefabs.get(name) ?? []),
        ...blueprint.children,
        // Sorted, so that the order of a document's keys does not decide the order of its entities.
        ...targetsOf(blueprint.components).sort((a, b) => turns.get(a)! - turns.get(b)!),
      ],
      cycle,
    )

    const checker = new ComponentChecker(registryOf(this.#schema))
    for (const defaults of this.defaults) {
      targetsOf(defaults)
      checker.addDefaults(defaults)
    }
    const outlines = new Map<Blueprint | Prefab, Outline>()
    const outlineOf = ({ name, place }: Mention): Outline => {
      const base = this.prefabs.get(name) ?? this.coded(name)
      if (!base) throw place.unknown("prefab", name, this.prefabNames)
      if (!outlines.has(base)) outlines.set(base, checker.ofPrefab(compiledOf(base)!))
      return outlines.get(base)!
    }
    let total = 0
    for (const blueprint of ordered) {
      const children = blueprint.children.map((child) => outlines.get(child)!)
      const outline = checker.of(blueprint, blueprint.bases.map(outlineOf), children)
      if (!turns.has(blueprint)) outlines.set(blueprint, outline)
      else if ((total += outline.size) > MAX_ENTITIES) throw tooMany(blueprint.place)
    }
    return [...ordered].filter((blueprint) => turns.has(blueprint))
  }
}

function cycle(members: Blueprint[]): Error {
  const names = members.flatMap(({ name }) => (name === undefined ? [] : [describe(name)]))
  return members[0]!.place.error(
    `each of these needs the next to exist first: ${formatCycle(names)}. ` +
      'Remove one base, child or reference; "setup" can link entities in a ring.',
    "CYCLE",
  )
}

function claim<T extends Asset | Blueprint>(names: Map<string, T>, item: T, kind: string): void {
  if (item.name === undefined) return
  const first = names.get(item.name)
  if (first) {
    const problem = `the ${kind} ${describe(item.name)} is also in ${first.place.toString()}.`
    throw item.place.error(`${problem} Rename one.`, "DUPLICATE_NAME")
  }
  names.set(item.name, item)
}
