// What the game is, whatever its netcode. A place is anything with `x` and `z`.

export const TICK_RATE = 30
const SPEED = 5
const RADIUS = 0.4

/** What the server has made of each shot, for a scenario to check. */
export const shots = []
/** The aim of each shot that a player has heard. */
export const sounds = []

export function walk(place, input, delta) {
  const speed = SPEED / Math.max(1, Math.hypot(input.x, input.z))
  place.x += input.x * speed * delta
  place.z += input.z * speed * delta
}

/** Walks from side to side at full speed, and turns sharply every 1.3 seconds. */
export function patrol(place, tick) {
  const leg = Math.floor(tick / 39)
  walk(place, { x: leg % 2 ? -1 : 1, z: leg % 4 < 2 ? 0.5 : -0.5 }, 1 / TICK_RATE)
}

export function fly(place, yaw, delta) {
  place.x += Math.sin(yaw) * 10 * delta
  place.z += Math.cos(yaw) * 10 * delta
}

export function shoot(from, yaw, target) {
  const miss = (target.x - from.x) * Math.cos(yaw) - (target.z - from.z) * Math.sin(yaw)
  shots.push({ yaw, x: target.x, z: target.z, isHit: Math.abs(miss) < RADIUS })
}

export function playSound({ yaw }) {
  sounds.push(yaw)
}
