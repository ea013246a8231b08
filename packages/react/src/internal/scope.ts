import { TroupeError, type World } from "@troupe-ecs/core"
import { createContext, useContext } from "./react.js"
import type { LiveList } from "./live-list.js"

/** The entity that an `<Entity>` or a list row provides, and the scopes around it. */
export interface Scope {
  readonly world: World
  readonly entity: object
  /** In a list row, the id that the entity had when it got the row. With another, it gets another row. */
  readonly id?: number | undefined
  readonly outer?: Scope | undefined
  /** In a list row, unless that is leaving. */
  readonly source?: ListSource | undefined
}

/** What a list follows, unless that is an array. It is boxed, so that a change is no new scope. */
export interface ListSource {
  /** As of the last commit. */
  bucket?: LiveList | undefined
  /** In the render that is under way. */
  rendering?: LiveList | undefined
}

/** The innermost scope. The others are reached through its `outer`. */
export const ScopeContext = /* @__PURE__ */ createContext<Scope | undefined>(undefined)

/** The nearest scope of `world`, or of any world. `misuse` begins the message if there is none. */
export function useScope(misuse: string, world?: World): Scope {
  let scope = useContext(ScopeContext)
  while (world && scope && scope.world !== world) scope = scope.outer
  if (!scope) throw new TroupeError("NO_ENTITY", `${misuse} a child of <Entity>.`)
  return scope
}

/** The nearest scope, from `scope` outwards, that provides this entity of this world. */
export function scopeOf(scope: Scope | undefined, world: World, entity: object): Scope | undefined {
  while (scope && (scope.world !== world || scope.entity !== entity)) scope = scope.outer
  return scope
}

/** The nearest list row of this world, from `scope` outwards. */
export function rowOf(scope: Scope | undefined, world: World): Scope | undefined {
  while (scope && (scope.world !== world || scope.id === undefined)) scope = scope.outer
  return scope
}

/** Whether the entity is in the world under another id than the row's or, outside a row, `life`. */
export function isOutlived({ world, entity, id }: Scope, life?: number): boolean {
  const expected = id ?? life
  const actual = world.id(entity)
  return expected !== undefined && actual !== undefined && actual !== expected
}
