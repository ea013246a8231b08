import type { Tick } from "../rules/game"
import { ease } from "../rules/maths"

/** How fast a mote closes in on where it was last seen to be going, in parts a second. */
const PULL = 8

/** Makes a mote of each of the server's sightings, and flies it on until the next one. */
export function flyMotes({ world, delta }: Tick): void {
  const sighted = world.with("sighting", "flock")
  for (const entity of sighted.without("position")) {
    const { x, y } = entity.sighting
    world.update(entity, { mote: true, position: { x, y }, velocity: { x: 0, y: 0 }, rotation: 0 })
  }
  for (const mote of sighted.with("position")) {
    const { sighting, position, flock } = mote
    const x = Math.cos(sighting.heading) * flock.speed * delta
    const y = Math.sin(sighting.heading) * flock.speed * delta
    // The next sighting overwrites this guess.
    sighting.x += x
    sighting.y += y
    position.x += x
    position.y += y
    ease(position, sighting, PULL * delta)
    mote.rotation = sighting.heading
  }
}
