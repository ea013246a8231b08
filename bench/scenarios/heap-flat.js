import { World } from "@troupe-ecs/core"
import { check, heapInUse } from "../harness/measure.js"

export const title =
  "the whole heap after a long game: queued spawns and removals, a predicate, groups and listeners"
// The heap now and then ends exactly a megabyte higher, so take a median.
export const maxRounds = 3

const STANDING = 1000

function play(frames) {
  const world = new World()
  const shots = world.with("born")
  const hot = shots.where((e) => e.born % 2 === 0, { poll: false })
  const byOwner = shots.groupBy((e) => e.owner, { poll: false })
  let [cooled, owned] = [0, 0]
  hot.observe(() => () => cooled++)

  for (let frame = 0; frame < frames; frame++) {
    const owner = world.add({ owns: true })
    world.watch(world.queue.add({ born: frame, owner }), () => {})
    if (frame >= STANDING) {
      const oldest = shots.first
      owned += byOwner.get(oldest.owner).size
      world.queue.remove(oldest)
      world.queue.remove(oldest.owner)
    }
    world.sync()
  }

  const MB = heapInUse() / 2 ** 20
  const gone = frames - STANDING
  check([world.size, hot.size, cooled, owned], [2 * STANDING, STANDING / 2, gone / 2, gone])
  return { MB }
}

export const cases = {
  "1,000,000 frames": () => play(1_000_000),
  "100,000 frames": () => play(100_000),
}

// A leak of one byte a frame would make this about 1.15.
export const ratios = [{ of: "1,000,000 frames", to: "100,000 frames", unit: "MB", atMost: 1.05 }]
