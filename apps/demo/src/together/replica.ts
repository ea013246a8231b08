import { createReplica, type Replica } from "@troupe-ecs/net"
import { type Entity, IDLE, type Input } from "../rules/entity"
import type { Game } from "../rules/game"
import { type Control, createProtocol } from "../rules/protocol"
import { Cushion } from "./cushion"
import { flyMotes } from "./motes"

const FIRST = { phase: "fixed", first: true } as const

/** Makes a page's game follow a server's, until `stop`. `read` reads the controls for one step. */
export function follow(
  game: Game,
  control: Control,
  read: () => Input,
): { replica: Replica<Entity>; stop: () => void } {
  const { world, schedule, prefabs } = game
  const cushion = new Cushion()

  function prepare(): void {
    cushion.lift()
    // In a step that sends no input, the ship must not fire on the last one.
    if (replica.entity) replica.entity.input &&= IDLE
  }
  const stops = [schedule.add(prepare, FIRST)]

  const replica = createReplica(schedule, createProtocol(control), {
    schema: prefabs.schema,
    input(): Input {
      const input = read()
      cushion.absorb()
      // With an input the ship fires here too, so its shots show without a round trip.
      if (replica.entity) world.update(replica.entity, { mine: true, input })
      return input
    },
  })
  replica.on("effect", (effect) => game.onEffect.emit(effect))

  stops.push(
    schedule.add(function soften({ delta }) {
      cushion.apply(replica.entity?.position, delta)
    }, FIRST),
    schedule.add(flyMotes, FIRST),
    replica.stop,
  )
  return { replica, stop: () => stops.forEach((stop) => stop()) }
}
