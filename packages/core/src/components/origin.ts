// Which prefab an entity came from.
import type { Data, Key } from "../values/properties.js"
import { KnownEntities } from "../values/known-entities.js"
import type { World } from "../kernel/index.js"

/** What made an entity: its prefab, or its place in a pool. */
export interface Maker {
  readonly origin: Origin
  /** Takes back an entity that was made and will not join the world. */
  discard?(): void
}

/** What saves and tools know of a prefab. */
export interface Origin extends Maker {
  /** What `schema.prefabOf` answers. */
  readonly publicPrefab: object | undefined
  /** What messages call it. */
  readonly label: string
  /** The named prefabs that bring its methods back after a restore, or `undefined` if none can. */
  readonly savedNames: readonly string[] | undefined
  /** Whether its entities have a method or an accessor of this name. */
  inherits(key: Key): boolean
  /** An object with no components yet. */
  blank(): Data
  /** A prefab that extends this one and then `others`, and adds nothing. */
  extend(others: readonly Origin[]): Origin
}

export function makerOf(world: World, entity: object, id?: number): Maker | undefined {
  return (KnownEntities.of(world).makerOf(entity, id) as Maker | undefined) ?? originOf(entity)
}

/** Whether the object is a pool's, and so another entity in each of its lives. */
export function isPooled(world: World, entity: object): boolean {
  const maker = makerOf(world, entity)
  return maker !== maker?.origin
}

const ORIGIN = Symbol("prefab")

export function claimPrototype(prototype: object, origin: Origin): void {
  Object.defineProperty(prototype, ORIGIN, { value: origin })
}

/** The prefab whose methods and accessors the entity has, if it has any. */
export function originOf(entity: object): Origin | undefined {
  // Most objects have none, and this tells so far sooner than asking for the prototype.
  if (!(ORIGIN in entity)) return undefined
  const prototype = Object.getPrototypeOf(entity)
  return prototype && Object.hasOwn(prototype, ORIGIN) ? prototype[ORIGIN] : undefined
}
