import { expectEntity, expectOptions, expectWorld, wrong } from "../support/arguments.js"
import { type Data, isName, toKey } from "../values/properties.js"
import {
  addPoller,
  type ComponentName,
  type PollOptions,
  type Query,
  type With,
  type World,
} from "../kernel/index.js"
import { expectFreeName, register } from "./registry.js"
import { RelationListener } from "./relation-listener.js"
import { TargetIndex } from "./target-index.js"

/** Options of `defineRelation`. */
export interface RelationOptions extends PollOptions {
  /** Removing or disabling a target does the same to its sources, and a cycle is refused. */
  cascade?: boolean | undefined
}

/** A component that holds a reference to another entity, from {@link defineRelation}. */
export interface Relation<E extends object = any, K extends PropertyKey = any> {
  /** The world in which the relation is kept. */
  readonly world: World<E>
  /** The component that holds the reference. */
  readonly name: K
  /** Whether removing or disabling a target does the same to its sources. */
  readonly cascade: boolean
  /** The live query of the entities that point at `target`. Like any query, it has no disabled ones. */
  sources(target: E): Query<With<E, K>, E>
  /** The entity's target, that one's target and so on, as far as they are in the world. */
  ancestors(entity: E): E[]
  /** All that lead to the entity, disabled ones too. Each comes before its own sources. */
  descendants(entity: E): With<E, K>[]
  /** Ends the relation. The components stay, as ordinary data. */
  stop(): void
}

/**
 * Makes a component a reference to another entity. When the target leaves,
 * the component is removed, or with `cascade`, the entity that holds it.
 */
export function defineRelation<E extends object, K extends ComponentName<E>>(
  world: World<E>,
  name: K,
  options?: RelationOptions,
): Relation<E, K>
export function defineRelation(
  world: World,
  name: PropertyKey,
  options?: RelationOptions,
): Relation {
  expectWorld(world)
  if (!isName(name)) throw wrong("the relation's name", name, "the name of a component")
  expectOptions(options, "defineRelation", ["cascade", "poll"])
  const cascade = options?.cascade ?? false
  if (typeof cascade !== "boolean") throw wrong('"cascade"', cascade, "true or false")

  const index = new TargetIndex(world, toKey(name), cascade ? "cascade" : "relation")
  expectFreeName(index)

  const listener = new RelationListener(index)
  const groups = world.with(name).groupBy((source) => index.read(source), { poll: false })
  const unregister = register(index)
  const stopPolling = options?.poll === false ? undefined : addPoller(world, () => index.poll())

  return {
    world,
    name,
    cascade,
    sources(target) {
      expectEntity(target)
      return groups.get(target)
    },
    ancestors(entity) {
      expectEntity(entity)
      const found = new Set<Data>()
      let at = index.read(entity)
      for (; at && at !== entity && world.has(at) && !found.has(at); at = index.read(at))
        found.add(at)
      return [...found]
    },
    descendants(entity) {
      expectEntity(entity)
      // Each has one target, so only the entity itself can be met twice.
      const found: Data[] = []
      const stack: Data[] = [entity]
      for (let at; (at = stack.pop());) {
        found.push(at)
        for (const source of index.sourcesOf(at).reverse())
          if (source !== entity && world.has(source)) stack.push(source)
      }
      return found.slice(1)
    },
    stop() {
      listener.stop()
      unregister()
      stopPolling?.()
    },
  }
}
