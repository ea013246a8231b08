import type { With } from "@troupe-ecs/core"
import { ARENA, type Entity } from "../entity"
import type { Game, Tick } from "../game"
import { nearestShip } from "../maths"

type Boid = With<Entity, "flock" | "position" | "velocity">

/** How many look around in one step. In a larger flock they take turns. */
const THINKERS = 1200
const SIGHT = 1.3
const MOST_NEIGHBOURS = 10

const neighbours: Boid[] = []

export function steerFlock({ context: game, delta }: Tick): void {
  const { flock, run } = game
  const turns = Math.ceil(flock.size / THINKERS)
  // In a crush, fewer can be seen past the nearest.
  const sight = SIGHT * Math.min(1, Math.sqrt(5000 / flock.size))
  let index = run.value.step
  for (const boid of flock) {
    if (index++ % turns === 0) steer(game, boid, sight, Math.min(turns * delta, 0.15))
  }
}

function steer(game: Game, boid: Boid, sight: number, time: number): void {
  const { position, velocity } = boid
  let x = 0
  let y = 0

  game.flockGrid.near(position, sight, neighbours)
  const stride = Math.ceil(neighbours.length / MOST_NEIGHBOURS)
  for (let i = 0; i < neighbours.length; i += stride) {
    const other = neighbours[i]!
    const dx = other.position.x - position.x
    const dy = other.position.y - position.y
    // Apart when close, together when far, and the same way round.
    const pull = 1.2 - 1.1 / (dx * dx + dy * dy + 0.05)
    x += dx * pull + (other.velocity.x - velocity.x) * 0.6
    y += dy * pull + (other.velocity.y - velocity.y) * 0.6
  }

  const player = nearestShip(game, position)?.position
  if (player) {
    const dx = player.x - position.x
    const dy = player.y - position.y
    const gap = Math.sqrt(dx * dx + dy * dy) + 0.1
    const pull = boid.mote ? 4 : gap < 4 ? -30 : 0
    x += (dx / gap) * pull
    y += (dy / gap) * pull
  }
  if (Math.abs(position.x) > ARENA.x - 3) x -= 14 * Math.sign(position.x)
  if (Math.abs(position.y) > ARENA.y - 3) y -= 14 * Math.sign(position.y)

  boid.rotation = Math.atan2(velocity.y + y * time, velocity.x + x * time)
  velocity.x = Math.cos(boid.rotation) * boid.flock.speed
  velocity.y = Math.sin(boid.rotation) * boid.flock.speed
}
