import type { History, Level, Relation, Schedule, Schema, World } from "@troupe-ecs/core"

/** The parts of a game that the inspector works with. Each one but the world adds features. */
export interface Game {
  readonly world: World
  readonly schedule?: Schedule | undefined
  readonly schema?: Schema | undefined
  readonly hierarchy?: Relation | undefined
  readonly level?: Level | undefined
  readonly history?: History | undefined
  /** The names of the parts that are left out because the world has several. */
  readonly ambiguous?: readonly string[]
}
