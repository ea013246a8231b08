import { ARENA, type Entity, type Vec } from "../entity"
import type { Game, Tick } from "../game"
import { clamp, distance, polar, random } from "../maths"
import { explode } from "./effects"

const REST = 2.5
/** How long a portal is open before its enemy comes. */
const WARNING = 0.7
/** The most motes that arrive in one cloud. */
const CLOUD = 250
const MOST_MOTES = 4000

export function direct({ world, context: game, delta }: Tick): void {
  const { players, enemies, schedule } = game
  const state = game.run.value
  const waves = world.with("waves").first?.waves
  if (players.size === 0 || !waves || (state.pending.length === 0 && enemies.size > 0)) return
  if ((state.clock -= delta) > 0) return

  if (state.pending.length === 0) {
    for (const { position } of state.wave > 0 ? players : []) {
      game.spawn("power", { position: pointNear(game, position, 7) })
    }
    state.pending = muster(game, waves, state.wave++)
    state.clock = REST
    return
  }

  const ship = players.entities[state.pending.length % players.size]!
  const portal = game.spawn("portal", { position: pointNear(game, ship.position, 17) })
  // A timer by name is saved and rewound with the game.
  schedule.delay(WARNING, "arrive", { entity: portal, data: state.pending.pop() })
  const gap = Math.max(0.15, (0.85 - 0.06 * state.wave) / players.size)
  state.clock = state.pending.length > 0 ? gap : WARNING + 0.3
}

export function arrive(game: Game, portal: Entity, prefab: string): void {
  const position = { x: 0, y: 0, ...portal.position }
  game.world.remove(portal)
  if (prefab !== "mote") {
    const enemy = game.spawn(prefab, { position })
    toughen(enemy, game.run.value.wave - 1)
    return explode(game, position, enemy.color, 0.5)
  }
  for (let i = Math.min(CLOUD, MOST_MOTES - game.world.with("mote").size); i > 0; i--) {
    const { x, y } = polar(random(game, 0, 7), 4 * Math.sqrt(random(game)))
    game.spawn("mote", { position: { x: position.x + x, y: position.y + y } })
  }
}

/** With each wave, enemies take more hits and fly faster. */
function toughen(enemy: Entity, waves: number): void {
  if (enemy.health && !enemy.boss) enemy.health *= 1 + 0.22 * waves
  if (enemy.chase) enemy.chase.speed *= 1 + 0.055 * waves
}

/** A wave's arrivals, shuffled. After the last wave they all come round again, in greater numbers. */
function muster(game: Game, waves: Record<string, number>[], index: number): string[] {
  const lap = 1 + Math.floor(index / waves.length)
  const names: string[] = []
  for (const [prefab, count] of Object.entries(waves[index % waves.length] ?? {})) {
    for (let i = 0; i < (count * lap) / (prefab === "mote" ? CLOUD : 1); i++) {
      names.splice(Math.floor(random(game, 0, names.length + 1)), 0, prefab)
    }
  }
  return names
}

/** A point in the arena about `reach` away. */
function pointNear(game: Game, centre: Vec, reach: number): Vec {
  for (;;) {
    const { x, y } = polar(random(game, 0, 2 * Math.PI), reach)
    const point = { x: clamp(centre.x + x, ARENA.x - 3), y: clamp(centre.y + y, ARENA.y - 3) }
    if (!(distance(point, centre) < 0.8 * reach)) return point
  }
}
