import type { With } from "@troupe-ecs/core"
import type { Tick } from "../game"
import { ARENA, type Entity, flock, flockGrid, players, run, type Vec } from "../entity"

type Boid = With<Entity, "flock" | "position" | "velocity">

/** How many look around in one step. In a larger flock they take turns. */
const THINKERS = 1200
const SIGHT = 1.3
const MOST_NEIGHBOURS = 10

const neighbours: Boid[] = []

export function steerFlock({ delta }: Tick): void {
  const turns = Math.ceil(flock.size / THINKERS)
  // In a crush, fewer can be seen past the nearest.
  const sight = SIGHT * Math.min(1, Math.sqrt(5000 / flock.size))
  const player = players.first?.position
  let index = run.value.step
  for (const boid of flock) {
    if (index++ % turns === 0) steer(boid, sight, player, Math.min(turns * delta, 0.15))
  }
}

function steer(boid: Boid, sight: number, player: Vec | undefined, time: number): void {
  const { position, velocity } = boid
  let x = 0
  let y = 0

  flockGrid.near(position, sight, neighbours)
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

/** A place and a heading for what is only for show, so that the game's own dice are spared. */
export function scatter(): { position: Vec; velocity: Vec } {
  const spread = (reach: number): number => (2 * Math.random() - 1) * reach
  return {
    position: { x: spread(ARENA.x), y: spread(ARENA.y) },
    velocity: { x: spread(3), y: spread(3) },
  }
}
