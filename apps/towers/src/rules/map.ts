// What makes a map playable. The guards refuse a bad value from a file and from the inspector alike.
import { Vector3 } from "three"
import { CREEPS, MODELS, TOWERS } from "../prefabs"
import { newRun, WAVE, world } from "../world"
import { RELAY_BOOST } from "./building"
import { waves } from "./creeps"
import { alongRoad, road } from "./road"

export const pads = world.with("pad", "position")

world.guard("model", (_, model) => expectOneOf(MODELS, model, "model"))
for (const name of ["scale", "waypoint", "flash"] as const) {
  world.guard(name, (_, value) => {
    if (typeof value !== "number") throw new Error(`A ${name} is one number, such as 1.5.`)
  })
}
for (const name of ["position", "rotation", "quaternion", "local"] as const) {
  world.guard(name, (_, value) => {
    if (typeof value === "object" && value !== null) return
    throw new Error(`A ${name} cannot be ${JSON.stringify(value)}. Write its fields in { }.`)
  })
}
for (const name of ["rubble", "run"] as const) {
  world.guard(name, ({ madeByLevel }) => {
    if (madeByLevel) throw new Error(`A map cannot hold a ${name} component.`)
  })
}
world.guard("color", (_, color) => {
  if (typeof color !== "string") throw new Error('A color is text, such as "#ffcc88".')
})
world.guard("wave", (_, wave) => {
  if (typeof wave?.creeps !== "string") {
    throw new Error('A wave names its creeps as text: { "creeps": "beetle moth" }.')
  }
  for (const field of Object.keys(wave)) expectOneOf(Object.keys(WAVE), field, "field")
  for (const kind of wave.creeps.split(" ")) expectOneOf([...CREEPS.keys()], kind, "creep")
  if (!(Number.isInteger(wave.count) && wave.count >= 1 && wave.count <= 1000)) {
    throw new Error("A wave's count is a whole number from 1 to 1000.")
  }
  if (!(wave.gap >= 0 && wave.gap <= 60)) throw new Error("A wave's gap is 0 to 60 seconds.")
  if (!(wave.toughness > 0)) throw new Error("A wave's toughness is above 0.")
})

function expectOneOf(names: string[], name: string, what: string): void {
  if (names.includes(name)) return
  throw new Error(`There is no ${what} "${name}". Choose from ${names.join(", ")}.`)
}

/** No tower does more damage in a second than a prism, or in one hit than a cannon. */
const BEST_DAMAGE_RATE = 17
const BEST_HIT = 14
/** A cannon's shells land, and splash, beyond its range. */
const BEST_REACH = TOWERS.cannon.range + 3

/** Refuses a map that is lost even with endless gold, and every tower at its best. */
export function expectWinnable(): void {
  if (road.size < 2 || waves.size < 1) throw new Error("A map needs two waypoints and a wave.")
  if (world.with("creep", "madeByLevel").entities.some(({ creep }) => !(creep?.speed > 0))) {
    throw new Error("It cannot be won: a creep that stands still would keep a wave from ending.")
  }
  // The map's own towers may have any gun.
  if (world.with("tower", "madeByLevel").size > 0) return

  const covered = pads.entities
    .map(({ position }) => roadWithinReach(position))
    .filter((length) => length > 0)
  if (covered.length === 0) throw new Error("It cannot be won: no pad is in reach of the road.")

  const boost = 1 + RELAY_BOOST * (pads.size - 1)
  let { lives } = newRun()
  for (const { wave } of waves) {
    const kinds = wave.creeps.split(" ").map((kind) => CREEPS.get(kind)!.build())
    for (let sent = 0; sent < wave.count; sent++) {
      const { creep, health } = kinds[sent % kinds.length]!
      let damage = 0
      for (const length of covered) {
        damage += BEST_HIT + (length / creep.speed) * BEST_DAMAGE_RATE * boost
      }
      if (damage < health.full * wave.toughness) lives -= creep.bite
    }
    if (lives <= 0) throw new Error(`It cannot be won: no towers could stop wave ${wave.number}.`)
  }
}

/** How much of the road a tower at this place could hit. */
function roadWithinReach({ x, z }: Vector3): number {
  const point = new Vector3()
  let length = 0
  for (let walked = 0; alongRoad(walked, point) !== undefined; walked += 0.5) {
    if (walked > 2000) throw new Error("The road is too long. Keep its waypoints near the island.")
    if (Math.hypot(point.x - x, point.z - z) <= BEST_REACH) length += 0.5
  }
  return length
}
