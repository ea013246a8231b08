import { expectEntity, isObject, TroupeError, World } from "../kernel/index.js"
import type { Relation } from "../relations/relation.js"
import { expectScheduleOption } from "../schedule/find-schedule.js"
import { expectOptions, foreign } from "../support/arguments.js"
import { countRunning } from "./derived.js"
import { Hierarchy } from "./hierarchy.js"
import { Placer } from "./placer.js"
import type { Placed } from "./read-pose.js"
import { Spaces } from "./spaces.js"
import { Teleports } from "./teleports.js"
import type { Transforms, TransformsOptions, Vector } from "./types.js"
import { missingParts, writePose } from "./write-pose.js"

/**
 * Places each entity that has a `local` pose on its parent in `family`. It writes `position`,
 * `quaternion` or `rotation`, and `scale`, which always mean the pose in the world, so move such an
 * entity by its `local`.
 */
export function createTransforms<E extends object>(
  family: Relation<E>,
  options?: TransformsOptions,
): Transforms<E>
export function createTransforms(family: Relation, options?: TransformsOptions): Transforms {
  if (!isObject(family) || !(family.world instanceof World) || !("ancestors" in family)) {
    throw foreign("the relation", family, "what defineRelation returns")
  }
  expectOptions(options, "createTransforms", ["schedule"])
  const { world } = family
  const schedule = options?.schedule
  if (schedule !== undefined) expectScheduleOption(schedule, world)

  const hierarchy = new Hierarchy(family)
  const placer = new Placer(hierarchy)
  const spaces = new Spaces(hierarchy)
  const teleports = schedule && new Teleports(hierarchy, schedule)
  const stops = [() => hierarchy.stop(), () => teleports?.stop(), () => countRunning(world, -1)]
  countRunning(world, 1)
  if (schedule) {
    stops.push(
      schedule.onPhaseEnd.subscribe((phase) => {
        // Views smooth all that moves in a step. A parent that was moved before it shows at once, so
        // its children must not wait for the step.
        if (phase === "input" ? schedule.fixedStep : phase !== "late") update()
      }),
      // A paused frame has no phases, and that is when an editor moves things.
      world.onSync.subscribe(() => {
        if (schedule.paused) update()
      }),
    )
  }

  function update(): void {
    if (stops.length === 0) {
      throw new TroupeError("INVALID_STATE", "These transforms have been stopped. Create new ones.")
    }
    try {
      placer.update()
    } finally {
      teleports?.passOn()
    }
  }

  return {
    update,
    attach(child: Placed, parent: Placed) {
      expectEntity(child)
      expectEntity(parent)
      if (child === parent || family.ancestors(parent).includes(child)) throw hierarchy.cycleError()
      const local = spaces.localOn(child, parent)
      world.batch(() => {
        world.update(child, { [family.name]: parent, local })
        world.enableComponent(child, "local")
      })
    },
    detach(child: Placed) {
      expectEntity(child)
      const pose = hierarchy.members.has(child) ? spaces.poseOf(child) : undefined
      const parent = hierarchy.parentOf(child)
      const parts =
        pose && missingParts(world, writePose(child, pose), pose, child, (name) => parent?.[name])
      world.update(child, { ...parts, [family.name]: undefined, local: undefined })
    },
    toWorld: (entity: Placed, point: Vector, out: any = { x: 0, y: 0, z: 0 }): any =>
      spaces.toWorld(entity, point, out),
    toLocal: (entity: Placed, point: Vector, out: any = { x: 0, y: 0, z: 0 }): any =>
      spaces.toLocal(entity, point, out),
    stop() {
      for (const stop of stops.splice(0)) stop()
    },
  }
}
