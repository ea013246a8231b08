import { ARENA, type Circle, type Ship, type Vec } from "./entity"
import type { Game } from "./game"

/** A number from `low` to `high`. Its state is a component, so a saved game goes on the same way. */
export function random({ run }: Game, low = 0, high = 1): number {
  const state = run.value
  state.seed = (Math.imul(state.seed, 1_664_525) + 1_013_904_223) >>> 0
  return low + ((high - low) * state.seed) / 2 ** 32
}

/** A place and a heading for what is only for show, so that the game's own dice are spared. */
export function scatter(): { position: Vec; velocity: Vec } {
  const spread = (reach: number): number => (2 * Math.random() - 1) * reach
  return {
    position: { x: spread(ARENA.x), y: spread(ARENA.y) },
    velocity: { x: spread(3), y: spread(3) },
  }
}

export function nearestShip({ players }: Game, from: Vec): Ship | undefined {
  let nearest: Ship | undefined
  for (const ship of players.entities) {
    if (ship.away) continue
    if (!nearest || distance(from, ship.position) < distance(from, nearest.position)) nearest = ship
  }
  return nearest
}

export function distance(a: Vec, b: Vec): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2)
}

export function angleTo(from: Vec, to: Vec): number {
  return Math.atan2(to.y - from.y, to.x - from.x)
}

export function polar(angle: number, length: number): Vec {
  return { x: Math.cos(angle) * length, y: Math.sin(angle) * length }
}

/** Moves `vector` a share of the way to `goal`. */
export function ease(vector: Vec, goal: Vec, share: number): void {
  vector.x += (goal.x - vector.x) * share
  vector.y += (goal.y - vector.y) * share
}

export function clamp(value: number, limit: number): number {
  return Math.max(-limit, Math.min(limit, value))
}

export function touches(a: Circle, b: Circle): boolean {
  return distance(a.position, b.position) < a.radius + b.radius
}
