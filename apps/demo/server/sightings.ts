// Thousands of motes, each sent in each step, would take over a megabyte a second. So the motes stay
// here, and the pages get a sighting of each, which is brought up to date in turns.
import type { Entity } from "../src/rules/entity"
import type { Game } from "../src/rules/game"

/** About how many sightings change in one step. */
const IN_A_STEP = 400

export function reportMotes({ world, schedule }: Game): void {
  // Each keeps its number, and so its turn, while others come and go.
  const numbers = new Map<Entity, number>()
  let count = 0
  let step = 0

  world.with("mote", "position", "flock").onEntityAdded.subscribe((mote) => {
    const { name, color, flock } = mote
    // As the mote's child, it goes when the mote does.
    const entity = { name, color, flock: { ...flock }, sighting: sight(mote), parent: mote }
    numbers.set(world.add(entity), count++)
  })
  world.with("sighting").onEntityRemoved.subscribe((entity) => numbers.delete(entity))

  function report(): void {
    const turns = Math.ceil(numbers.size / IN_A_STEP)
    step++
    numbers.forEach((number, entity) => {
      if ((number + step) % turns === 0) entity.sighting = sight(entity.parent!)
    })
  }
  schedule.onBeforeStep.subscribe(report)
}

function sight({ position, rotation = 0 }: Entity): Entity["sighting"] {
  return { x: position!.x, y: position!.y, heading: rotation }
}
