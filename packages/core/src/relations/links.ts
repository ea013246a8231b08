import {
  addPoller,
  addWriteHook,
  type ComponentName,
  type ComponentValue,
  MultiGroupIndex,
  type PollOptions,
  type Query,
  type With,
  type World,
} from "../kernel/index.js"
import { presentIn } from "../owners/owners.js"
import { expectEntity, expectOptions, expectWorld, isObject, wrong } from "../support/arguments.js"
import { type Data, get, isName, type Key, quote, toKey } from "../values/properties.js"
import { LinkIndex } from "./link-index.js"
import { ReferenceCleaner } from "./reference-cleaner.js"
import { expectFreeName, register } from "./registry.js"

/** The last argument of `add`: the type of the `Map`'s values, optional if that may be `undefined`. */
type DataArgument<Component> = 0 extends 1 & Component
  ? [data?: unknown]
  : NonNullable<Component> extends ReadonlyMap<any, infer Value>
    ? undefined extends Value
      ? [data?: Value]
      : [data: Value]
    : [data?: unknown]

/** The names of the components that can hold a `Map`. */
type MapName<E> = {
  [K in ComponentName<E>]: Map<any, any> extends ComponentValue<E, K> ? K : never
}[ComponentName<E>]

/** Many-to-many references between entities, from {@link defineLinks}. */
export interface Links<E extends object = any, K extends PropertyKey = any> {
  /** The world in which the links are kept. */
  readonly world: World<E>
  /** The component that holds a source's links, as a `Map` from target to data. */
  readonly name: K
  /** Links `source` to `target`, or replaces the data of that link. The first link adds the `Map`. */
  add(this: void, source: E, target: E, ...data: DataArgument<ComponentValue<E, K>>): void
  /** Ends a link, if there is one. The `Map` stays, even when it is empty. */
  remove(this: void, source: E, target: E): void
  /** The live query of the entities that link to `target`. Like any query, it has no disabled ones. */
  sources(this: void, target: E): Query<With<E, K>, E>
  /** Ends the clean-up of links. The components stay, as ordinary data. */
  stop(this: void): void
}

/**
 * Makes a component a `Map` of links to other entities, each with data of its own. A link goes when
 * its target leaves the world.
 */
export function defineLinks<E extends object, K extends ComponentName<E>>(
  world: World<E>,
  name: K & (0 extends 1 & E ? unknown : MapName<E>),
  options?: PollOptions,
): Links<E, K>
export function defineLinks(world: World, name: PropertyKey, options?: PollOptions): Links {
  expectWorld(world)
  if (!isName(name)) throw wrong("the name of the links", name, "the name of a component")
  expectOptions(options, "defineLinks", ["poll"])
  const key = toKey(name)
  const index = new LinkIndex(world, key, "links")
  expectFreeName(index)

  for (const entity of presentIn(world)) {
    expectLinks(key, get(entity, key))
    index.refresh(entity)
  }
  const groups = new MultiGroupIndex(world.with(name), function links(source) {
    return index.read(source)
  })
  const cleaner = new ReferenceCleaner(index, remove)
  function refresh(source: Data): void {
    for (const target of index.refresh(source)) cleaner.named(source, target)
  }
  const stops = [
    addWriteHook(world, key, {
      check: (_, value) => expectLinks(key, value),
      commit: ({ entity }) => refresh(entity),
    }),
    index.owners.onParkedChanged.subscribe(refresh),
    register(index),
  ]
  if (options?.poll !== false) stops.push(addPoller(world, () => index.poll()))
  let stopped = false

  function add(source: Data, target: Data, data?: unknown): void {
    expectEntity(source)
    expectEntity(target)
    world.defer(() => {
      const links = index.read(source)
      if (!links) return void world.update(source, key, new Map([[target, data]]))
      links.set(target, data)
      const isNew = !stopped && world.has(source) && index.add(source, target)
      groups.keyChanged(source, target)
      if (isNew) cleaner.named(source, target)
    }, source)
  }

  function remove(source: Data, target: Data): void {
    expectEntity(source)
    expectEntity(target)
    world.defer(() => {
      if (!index.read(source)?.delete(target)) return
      index.delete(source, target)
      groups.keyChanged(source, target)
    }, source)
  }

  return {
    world,
    name,
    add,
    remove,
    sources(target) {
      expectEntity(target)
      return groups.get(target)
    },
    stop() {
      stopped = true
      for (const stop of stops) stop()
      cleaner.stop()
      index.clear()
    },
  }
}

function expectLinks(key: Key, value: unknown): void {
  if (value === undefined || value === null) return
  const wanted = "a Map whose keys are entities"
  if (!(value instanceof Map)) throw wrong(quote(key), value, wanted)
  for (const target of value.keys()) {
    if (!isObject(target)) throw wrong(`a key of ${quote(key)}`, target, wanted)
  }
}
