// How the React bindings reach a schema's knowledge of classes, without shipping it where there is none.
import type { World } from "../kernel/index.js"

/** Copying and comparing, by the rules of one world. Entities and handles count by identity. */
export interface ValueTools {
  /** A deep copy, which shares an instance of an unknown class. */
  readonly copy: <T>(value: T) => T
  /** A copy of a component for another entity, which refuses such an instance. */
  readonly duplicate: (name: string | symbol, value: unknown) => unknown
  readonly equal: (a: unknown, b: unknown) => boolean
  /** Makes an object count as an entity before it has joined the world. */
  readonly announce: (entity: object) => void
}

/** The tools of the world's latest schema, which keeps them in `world.context` under this function. */
export function schemaToolsOf(world: World): ValueTools | undefined {
  return world.context.get(schemaToolsOf) as ValueTools | undefined
}
