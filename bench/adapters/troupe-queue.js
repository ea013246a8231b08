// Troupe, with every change sent through the queue.
import { World } from "@troupe-ecs/core"
import { frame as objectFrame } from "../harness/object-world.js"

export function frame(options) {
  const world = new World()
  return objectFrame(world, options, world.queue, () => world.queue.flush())
}
