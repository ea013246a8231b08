// Takes back what a level's start has done to the world, if the start fails.
import type { ComponentRegistry } from "../../components/registry.js"
import type { World } from "../../kernel/index.js"
import { isLinksName, suspendRelations } from "../../relations/registry.js"
import { attempt } from "../../support/failures.js"
import { fill } from "../../values/contents.js"
import { copy } from "../../values/copy.js"
import { equal } from "../../values/equal.js"
import { type Data, get, type Key, keysOf } from "../../values/properties.js"
import type { ValueRules } from "../../values/rules.js"
import { LEVEL_MARK } from "../marks.js"

/** How often to remove what listeners spawn in answer. One that respawns never stops. */
const SWEEPS = 8

/** An entity as it was. Its components are not copied, so a direct mutation of one stays. */
interface Before {
  readonly entity: Data
  readonly id: number
  readonly components: Data
  readonly enabled: boolean
  readonly disabledNames: readonly Key[] | undefined
  /** The entries of its links, which the world changes in place. */
  readonly links: readonly [Key, [unknown, unknown][]][] | undefined
}

export class Rollback {
  readonly #world: World
  readonly #level: string
  readonly #values: ValueRules
  /** The value of each resource, with a deep copy of it. */
  readonly #resources = new Map<object, object>()
  #before: Before[]
  /** The highest id from before the start, and the highest that it gave while nothing else ran. */
  readonly #lastOld: number
  #lastOwn = Infinity

  constructor({ world, values }: ComponentRegistry, level: string) {
    this.#world = world
    this.#level = level
    this.#values = values
    this.#before = world.entities.map((entity) => this.#note(entity))
    this.#lastOld = this.#before.at(-1)?.id ?? 0
    this.#noteResources()
  }

  /** Call it before the start waits: what happens from now on is the game's doing, and stays. */
  seal(): void {
    const world = this.#world
    this.#before = this.#before.filter((before) => this.#hasChanged(before))
    this.#forgetUnchangedResources()
    this.#lastOwn = world.id(world.entities.at(-1)) ?? 0
  }

  /** Returns the entities that it has put back. */
  undo(errors: unknown[]): Set<object> {
    const world = this.#world
    const changed = this.#before.filter((before) => this.#hasChanged(before))
    const gone = changed.filter(({ entity }) => world.id(entity) === undefined)
    const lastSeen = world.id(world.entities.at(-1)) ?? 0
    const isNew = (entity: Data): boolean => {
      const id = world.id(entity)!
      const isOwn = id <= this.#lastOwn || id > lastSeen || entity[LEVEL_MARK] === this.#level
      return id > this.#lastOld && isOwn
    }
    const sweep = (): void => {
      for (let pass = 0; pass < SWEEPS && world.entities.some(isNew); pass++) {
        attempt(errors, () => world.removeAll(world.entities.filter(isNew)))
      }
    }
    const putBack = (): void => {
      sweep()
      this.#forgetUnchangedResources()
      for (const [value, was] of this.#resources) attempt(errors, () => this.#refill(value, was))
      const absent = changed.filter(({ entity }) => !world.has(entity))
      for (const before of absent) attempt(errors, () => this.#rewrite(before))
      const entries = absent.map(({ entity, id, enabled, disabledNames }) => {
        return { entity, id, disabled: !enabled || disabledNames }
      })
      attempt(errors, () => world.reinsert(entries))
      for (const before of changed) attempt(errors, () => this.#rewrite(before))
      sweep()
    }
    attempt(errors, () => suspendRelations(world, putBack))
    return new Set(gone.map(({ entity }) => entity))
  }

  #note(entity: Data): Before {
    const world = this.#world
    let disabledNames: Key[] | undefined
    let links: [Key, [unknown, unknown][]][] | undefined
    for (const key of keysOf(entity)) {
      const value = entity[key]
      if (value !== undefined && !world.isComponentEnabled(entity, key))
        (disabledNames ??= []).push(key)
      if (value instanceof Map && isLinksName(world, key)) (links ??= []).push([key, [...value]])
    }
    const [id, enabled] = [world.id(entity)!, world.isEnabled(entity)]
    return { entity, id, components: { ...entity }, enabled, disabledNames, links }
  }

  #hasChanged(before: Before): boolean {
    const { entity, id, enabled, components, disabledNames, links } = before
    const world = this.#world
    if (world.id(entity) !== id || world.isEnabled(entity) !== enabled) return true
    if (links?.some(([key, all]) => (components[key] as Map<unknown, unknown>).size !== all.length))
      return true
    const isToggled = (key: Key): boolean =>
      entity[key] !== undefined &&
      world.isComponentEnabled(entity, key) === !!disabledNames?.includes(key)
    return this.#replaced(before).length > 0 || keysOf(entity).some(isToggled)
  }

  #replaced({ entity, components }: Before): Key[] {
    const differs = (key: Key): boolean => !Object.is(get(entity, key), get(components, key))
    return keysOf(entity).concat(keysOf(components)).filter(differs)
  }

  /** A resource is the only component of the first entity that has it, and `setup` often resets one. */
  #noteResources(): void {
    const met = new Set<Key>()
    for (const { components } of this.#before) {
      const [key, other] = keysOf(components)
      if (key === undefined || other !== undefined || met.has(key)) continue
      met.add(key)
      const value = components[key] as object
      if (this.#values.dataKind(value)) this.#resources.set(value, copy(value, this.#values))
    }
  }

  #forgetUnchangedResources(): void {
    for (const [value, was] of this.#resources) {
      if (equal(value, was, this.#values)) this.#resources.delete(value)
    }
  }

  #refill(value: object, was: object): void {
    const kind = this.#values.dataKind(was)!
    if (kind === "record") {
      for (const key of keysOf(value)) if (!Object.hasOwn(was, key)) delete (value as Data)[key]
    }
    fill(value, was, kind, this.#values, (part) => part)
  }

  /** It works on an entity outside the world too, so that one comes back as it left. */
  #rewrite(before: Before): void {
    const { entity, components, enabled, disabledNames = [], links = [] } = before
    const world = this.#world
    for (const key of this.#replaced(before)) world.update(entity, key, get(components, key))
    for (const [key, entries] of links) {
      const map = components[key] as Map<unknown, unknown>
      map.clear()
      for (const [target, data] of entries) map.set(target, data)
    }
    if (links.length > 0) world.reindex(entity)
    if (enabled) world.enable(entity)
    else world.disable(entity)
    for (const key of keysOf(entity)) {
      if (disabledNames.includes(key)) world.disableComponent(entity, key)
      else if (!world.isComponentEnabled(entity, key)) world.enableComponent(entity, key)
    }
  }
}
