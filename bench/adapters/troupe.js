import { World } from "@troupe-ecs/core"
import { adapt } from "../harness/object-world.js"

export { World }
export const { frame, spawn, toggle, loops } = adapt(World)
