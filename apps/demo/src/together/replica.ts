import type { With } from "@troupe-ecs/core"
import { createReplica, type Replica } from "@troupe-ecs/net"
import type * as allRules from "../rules"
import type { Entity, Input, Shot } from "../rules/entity"
import type { Game } from "../rules/game"
import { createProtocol } from "../rules/protocol"
import { showMotes } from "./motes"

/**
 * Makes a page's game follow a server's, until `stop`. `rules` gives the latest rules, which hot
 * reload replaces, and `read` reads the controls for one step.
 */
export function follow(
  game: Game,
  rules: () => typeof allRules,
  read: () => Input,
): { replica: Replica<Entity>; stop: () => void } {
  const protocol = createProtocol((ship, input, delta) => rules().pilot(game, ship, input, delta))
  const replica: Replica<Entity, typeof protocol> = createReplica(game.schedule, protocol, {
    input() {
      const { position } = replica.entity ?? {}
      return position ? rules().autoAim(game, { position }, read()) : read()
    },
    predict: (shot, delta) => rules().predictShot(game, shot as With<Shot, "life">, delta),
  })
  replica.on("effect", (effect) => game.onEffect.emit(effect))
  replica.onChanged.subscribe(() => {
    if (replica.entity) game.world.update(replica.entity, "mine", true)
  })
  const stopMotes = showMotes(game)

  return {
    replica,
    stop() {
      stopMotes()
      replica.stop()
    },
  }
}
