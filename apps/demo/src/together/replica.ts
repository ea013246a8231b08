import { createReplica, type Replica } from "@troupe-ecs/net"
import type { Entity, Input } from "../rules/entity"
import type { Game } from "../rules/game"
import { type Control, createProtocol } from "../rules/protocol"

/** Makes a page's game follow a server's. `read` reads the controls, once in each step. */
export function follow(game: Game, control: Control, read: () => Input): Replica<Entity> {
  const { world, schedule, prefabs } = game
  const replica = createReplica(schedule, createProtocol(control), {
    schema: prefabs.schema,
    input(): Input {
      const input = read()
      // With an input the ship fires here too, so its shots show without a round trip.
      if (replica.entity) world.update(replica.entity, { mine: true, input })
      return input
    },
  })
  replica.on("effect", (effect) => game.onEffect.emit(effect))
  return replica
}
