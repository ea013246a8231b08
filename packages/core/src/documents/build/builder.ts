// Makes a level's entities outside the world, so that none joins before all are made.
import { ensure, nextId, TroupeError } from "../../kernel/index.js"
import { admit, type Arrival, assemble, expectOverrides, makeNew } from "../../prefabs/spawn.js"
import type { CompiledPrefab } from "../../prefabs/compiled-prefab.js"
import { compiledOf } from "../../prefabs/prefab-spec.js"
import { CASCADE_MARK } from "../../relations/disabling.js"
import { wrong } from "../../support/arguments.js"
import { messageOf } from "../../support/failures.js"
import type { SourceLocation } from "../../support/json/location.js"
import { NONE } from "../../values/contents.js"
import { type Data, type Key, toKey } from "../../values/properties.js"
import { LEVEL_MARK, NAME_MARK } from "../marks.js"
import { orderEntities } from "../parse/order.js"
import type { Plan } from "../parse/plan.js"
import { dropRemoved } from "../parse/values.js"
import { type Find, PrefabLibrary, type Template } from "./prefab-library.js"

/** The entity that was made for one place in a document. */
export interface Placement extends Arrival {
  /** What a save knows its entity by. */
  key: string
  readonly template: Template
  /** Whether it left while the level started. That was no edit, so an export keeps it. */
  leftAtStart: boolean
  /** In the order of `childrenOf`. */
  children: readonly (Placement | null)[]
  /** Its components when the level had started, and `disabled` too. Until then, as they are written. */
  baseline: Data | undefined
  disabled: boolean
  disabledNames: readonly Key[]
}

/** What one start of a level has made from its documents. */
export interface Population {
  readonly library: PrefabLibrary
  /** By the index of the starting entity. */
  readonly roots: readonly Placement[]
}

export class Builder {
  readonly library: PrefabLibrary
  /** All that has been made, parents first. */
  readonly made: Placement[] = []
  /** For each of those, the index of the starting entity that it is, or descends from. */
  readonly #indices: number[] = []
  readonly #level: string
  /** One that is referred to before its turn, as in a ring, is an empty object until then. */
  readonly #named = new Map<string, Data>()

  /** `kept` has the entities of the names that will not be made anew, or `undefined` if they are gone. */
  constructor(
    plan: Plan,
    assets: ReadonlyMap<string, unknown>,
    level: string,
    kept?: ReadonlyMap<string, Data | undefined>,
  ) {
    const find: Find = (name) =>
      kept?.has(name)
        ? kept.get(name)
        : ensure(this.#named, name, () => plan.registry.values.announce({}))
    this.library = new PrefabLibrary(plan, assets, find)
    this.#level = level
  }

  /** Makes every starting entity, and returns them by their indices. */
  buildAll(): Placement[] {
    const { plan } = this.library
    const roots = Array.from<Placement>({ length: plan.entities.length })
    for (const index of orderEntities(plan)) roots[index] = this.buildAt(index)
    return roots
  }

  buildAt(index: number): Placement {
    const { plan } = this.library
    const first = this.made.length
    try {
      return this.build(this.library.templateOf(plan.entities[index]!))
    } catch (cause) {
      throw cause instanceof TroupeError ? blame(plan.placeOf(index), cause) : cause
    } finally {
      for (let at = first; at < this.made.length; at++) this.#indices[at] = index
    }
  }

  /** Makes an entity and its descendants. A prefab from code may be too deep for recursion. */
  build(template: Template, parent?: Pick<Arrival, "entity" | "disabled">): Placement {
    const result: (Placement | null)[] = []
    const pending = [{ template, parent, siblings: result, index: 0 }]
    for (let next; (next = pending.pop());) {
      const placement = (next.siblings[next.index] = this.#make(next.template, next.parent))
      const children = this.library.childrenOf(next.template)
      if (children.length === 0) continue
      const siblings = (placement.children = children.map<Placement | null>(() => null))
      for (let index = children.length - 1; index >= 0; index--) {
        const child = children[index]
        if (child) pending.push({ template: child, parent: placement, siblings, index })
      }
    }
    return result[0]!
  }

  /** Adds what has been made. A listener may call that off midway, or remove a parent. */
  join(isWanted: () => boolean): void {
    const { plan } = this.library
    const { world } = plan.registry
    for (const [at, placement] of this.made.entries()) {
      if (!isWanted()) return
      const id = nextId(world)
      try {
        if (!placement.parent || world.has(placement.parent)) admit(world, placement)
      } catch (cause) {
        // A guard has refused it if no id was given out. A listener's error is not the document's.
        const index = this.#indices[at]
        throw index !== undefined && nextId(world) === id
          ? blame(plan.placeOf(index), cause)
          : cause
      }
    }
  }

  #make(template: Template, parent: Pick<Arrival, "entity" | "disabled"> | undefined): Placement {
    const { library } = this
    const { hierarchy } = library.registry
    const { blueprint } = template
    const name = blueprint?.name?.normalize()
    const prefab = library.variantOf(template)
    const own = blueprint && library.resolve(blueprint.components)
    const entity = this.#blank(prefab, name)
    prefab.fill(entity, parent ? { ...own, [hierarchy!.name]: parent.entity } : own)
    finish(entity, library, this.#level, name)
    let { disabled, disabledNames } = library.disabledOf(template)
    // The cascade would do this too, but only after queries had seen the child.
    if (parent?.disabled && hierarchy!.cascade && !disabled) {
      entity[CASCADE_MARK] = [toKey(hierarchy!.name)]
      disabled = true
    }
    prefab.setUp(entity)
    const placement: Placement = {
      entity,
      key: "",
      template,
      leftAtStart: false,
      parent: parent?.entity,
      disabled,
      disabledNames,
      children: NONE,
      baseline: blueprint?.components,
    }
    this.made.push(placement)
    return placement
  }

  #blank(prefab: CompiledPrefab, name: string | undefined): Data {
    const promised = name === undefined ? undefined : this.#named.get(name)
    const entity = promised ?? prefab.blank()
    if (promised && prefab.prototype) Object.setPrototypeOf(entity, prefab.prototype)
    if (name !== undefined) this.#named.set(name, entity)
    return prefab.registry.values.entities.announce(entity, prefab)
  }
}

/** An error with its place in a document. A wrong argument was the document's. */
export function blame(place: SourceLocation, cause: unknown): TroupeError {
  const hasCode = cause instanceof TroupeError && cause.code !== "INVALID_ARGUMENT"
  return place.error(messageOf(cause), hasCode ? cause.code : "INVALID_LEVEL", { cause })
}

/** Makes the family for `level.spawn`, its root first. */
export function buildAnother(
  library: PrefabLibrary,
  level: string,
  prefab: unknown,
  overrides: unknown,
  name: string | undefined,
): Arrival[] {
  expectOverrides(overrides)
  const fromCode = compiledOf(prefab)
  if (!fromCode && typeof prefab !== "string") throw wrong("the prefab", prefab, "one, or its name")
  const compiled = fromCode
    ? library.adopt(fromCode)
    : library.named([(prefab as string).normalize()])
  const root = finish(makeNew(compiled, overrides), library, level, name)
  return assemble(compiled, root, (child, link) => finish(makeNew(child, link), library, level))
}

/** What a level does to each entity between its components and its prefab's `setup`. */
function finish(entity: Data, { plan }: PrefabLibrary, level: string, name?: string): Data {
  for (const key of plan.mentions.of("removal").keys())
    dropRemoved(entity[key], plan.registry.values)
  entity[LEVEL_MARK] = level
  if (name !== undefined) entity[NAME_MARK] = name
  return entity
}
