import { clamp, distance, polar, random } from "../maths"
import type { Tick } from "../game"
import { ARENA, enemies, type Entity, players, run, type Vec, world } from "../entity"
import { explode } from "./effects"

const REST = 2.5
/** The most motes that arrive in one cloud. */
const CLOUD = 250
const MOST_MOTES = 4000
const plans = world.with("waves")
const motes = world.with("mote")

export function direct({ context, delta }: Tick): void {
  const state = run.value
  const player = players.first
  const waves = plans.first?.waves
  if (!player || !waves || (state.pending.length === 0 && enemies.size > 0)) return
  if ((state.clock -= delta) > 0) return

  if (state.pending.length === 0) {
    if (state.wave > 0) context.spawn("power", { position: pointNear(player.position, 7) })
    state.pending = muster(waves, state.wave++)
    state.clock = REST
    return
  }

  const prefab = state.pending.pop()!
  const position = pointNear(player.position, 17)
  state.clock = state.pending.length > 0 ? Math.max(0.15, 0.85 - 0.06 * state.wave) : 1
  if (prefab !== "mote") {
    const enemy = context.spawn(prefab, { position })
    toughen(enemy, state.wave - 1)
    return explode(position, enemy.color, 0.5)
  }
  for (let i = Math.min(CLOUD, MOST_MOTES - motes.size); i > 0; i--) {
    const { x, y } = polar(random(0, 7), 4 * Math.sqrt(random()))
    context.spawn("mote", { position: { x: position.x + x, y: position.y + y } })
  }
}

/** With each wave, enemies take more hits and fly faster. */
function toughen(enemy: Entity, waves: number): void {
  if (enemy.health && !enemy.boss) enemy.health *= 1 + 0.22 * waves
  if (enemy.chase) enemy.chase.speed *= 1 + 0.055 * waves
}

/** A wave's arrivals, shuffled. After the last wave they all come round again, in greater numbers. */
function muster(waves: Record<string, number>[], index: number): string[] {
  const lap = 1 + Math.floor(index / waves.length)
  const names: string[] = []
  for (const [prefab, count] of Object.entries(waves[index % waves.length] ?? {})) {
    for (let i = 0; i < (count * lap) / (prefab === "mote" ? CLOUD : 1); i++) {
      names.splice(Math.floor(random(0, names.length + 1)), 0, prefab)
    }
  }
  return names
}

/** A point in the arena about `reach` away. */
function pointNear(centre: Vec, reach: number): Vec {
  for (;;) {
    const { x, y } = polar(random(0, 2 * Math.PI), reach)
    const point = { x: clamp(centre.x + x, ARENA.x - 3), y: clamp(centre.y + y, ARENA.y - 3) }
    if (!(distance(point, centre) < 0.8 * reach)) return point
  }
}
