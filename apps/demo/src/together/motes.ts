import type { Game, Tick } from "../rules/game"
import { ease, polar } from "../rules/maths"

/** How fast a mote closes in on where it was last seen to be going, in parts a second. */
const PULL = 8

/** Gives each of the server's sightings a mote of the page's own. Returns the function that stops. */
export function showMotes({ world, schedule }: Game): () => void {
  const stopAdding = world.with("sighting", "flock").onEntityAdded.subscribe((parent) => {
    const { name, color, flock, sighting } = parent
    const { x, y } = sighting
    // As the sighting's child, it goes when the sighting does.
    world.add({
      name,
      color,
      parent,
      mote: true,
      flock: { ...flock },
      position: { x, y },
      velocity: { x: 0, y: 0 },
      rotation: sighting.heading,
      reckoning: { x, y, flown: 0 },
    })
  })
  const stopFlying = schedule.add(flyMotes, { phase: "fixed", first: true })
  return () => {
    stopAdding()
    stopFlying()
  }
}

/** Flies each mote on from its sighting, until the next one. */
function flyMotes({ context: { flock: motes }, delta }: Tick): void {
  for (const mote of motes.with("reckoning", "parent")) {
    const { reckoning, position, flock, parent } = mote
    const { x, y, heading } = parent.sighting!
    if (x !== reckoning.x || y !== reckoning.y) Object.assign(reckoning, { x, y, flown: 0 })
    const stride = flock.speed * delta
    const ahead = polar(heading, 1)
    reckoning.flown += stride
    position.x += ahead.x * stride
    position.y += ahead.y * stride
    const goal = { x: x + ahead.x * reckoning.flown, y: y + ahead.y * reckoning.flown }
    ease(position, goal, PULL * delta)
    mote.rotation = heading
  }
}
