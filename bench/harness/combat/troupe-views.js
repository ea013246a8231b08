import { createReactAPI } from "@troupe-ecs/react"
import { EntityView, Systems } from "@troupe-ecs/react/fiber"
import { createElement as h, Fragment } from "react"

export function views({ world }) {
  const { Entities } = createReactAPI(world)
  const bodies = h(Entities, { in: world.with("position") }, ({ name }) => h(EntityView, { name }))
  return h(Fragment, null, h(Systems, { world }), bodies)
}
