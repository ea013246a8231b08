// The rules that can be edited while the game runs: the levels' documents, the systems and the timers.
import { createLevel, type Level, type LevelOptions } from "@troupe-ecs/core"
import type { Entity } from "./entity"
import type { Game, Tick } from "./game"
import arena from "./levels/arena.json?raw"
import cast from "./levels/cast.json?raw"
import guest from "./levels/guest.json?raw"
import title from "./levels/title.json?raw"
import { die, hitEnemies, hitPlayer } from "./systems/combat"
import { drift } from "./systems/crowd"
import { fade } from "./systems/effects"
import { chase, home, lunge, shoot } from "./systems/enemies"
import { steerFlock } from "./systems/flocking"
import { confine, expire, glide, move, orbit } from "./systems/motion"
import { collect } from "./systems/pickups"
import { fire, fly, trail } from "./systems/pilot"
import { arrive, direct } from "./systems/waves"

export { predictShot } from "./systems/combat"
export { autoAim, pilot } from "./systems/pilot"

export const documents = { title: [cast, title], arena: [cast, arena], guest: [guest] }

/** The levels say which of these run, and in what order. A server switches groups off. */
export const systems = {
  ...fixed({ move, confine, orbit, chase, lunge, shoot, home, steerFlock }),
  ...fixed({ hitEnemies, hitPlayer, collect, die, expire }),
  ...fixed({ direct }, "waves"),
  ...fixed({ fly, fire, trail, fade, drift, glide }, "page"),
}

export function defineTimers(game: Game): void {
  game.schedule.defineTimer("arrive", (portal: Entity, prefab: string) =>
    arrive(game, portal, prefab),
  )
}

/** `setup` runs at each start, and may return what to do at the end. */
export function defineLevel(
  game: Game,
  name: keyof typeof documents,
  setup: (level: Level<Entity>) => (() => void) | void,
): Level<Entity> {
  const { world, prefabs } = game
  return createLevel(prefabs.schema, documents[name], {
    systems,
    setup(level) {
      game.spawn = level.spawn
      const end = setup(level)
      return () => {
        end?.()
        // No level owns a resource, or the sparks that a server's events make.
        world.removeAll(world.withAny("life", "run"))
      }
    },
  })
}

function fixed(
  rules: Record<string, (tick: Tick) => void>,
  group?: string,
): LevelOptions<Entity, Game>["systems"] {
  return Object.fromEntries(
    Object.entries(rules).map(([name, system]) => [name, { system, phase: "fixed", group }]),
  )
}
