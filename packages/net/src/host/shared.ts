import type { Bucket, World } from "@troupe-ecs/core"
import type { Layout } from "../protocol/layout.js"
import type { Registry } from "../protocol/payload.js"
import type { Player } from "./player.js"
import type { Slots } from "./slots.js"
import type { Client, HostOptions } from "./types.js"

/** What the parts of one host share. */
export interface Shared {
  readonly world: World
  readonly layout: Layout
  readonly fixedStep: number
  readonly options: Pick<HostOptions, "interest" | "lagCompensation" | "onLeave" | "poll">
  /** Asked at each use, since the schema may be made later. */
  readonly registry: () => Registry
  /** What is replicated, and the slot of each. */
  readonly entities: Bucket
  readonly slots: Slots
  readonly players: ReadonlyMap<Client, Player>
  readonly onLeave: (player: Player) => void
}
