import { registryFor } from "../components/registry.js"
import {
  endTurn,
  expectEntity,
  isObject,
  refreshDerived,
  TroupeError,
  World,
} from "../kernel/index.js"
import { onLoaded } from "../owners/owners.js"
import {
  addPlacement,
  type Placed,
  placementOf,
  type VectorLike,
  writePose,
} from "../poses/index.js"
import type { Relation } from "../relations/relation.js"
import { expectScheduleOption, withEachSchedule } from "../schedule/find-schedule.js"
import type { Schedule } from "../schedule/types.js"
import { expectOptions, foreign } from "../support/arguments.js"
import { quote } from "../values/properties.js"
import { Conversions } from "./conversions.js"
import { Hierarchy } from "./hierarchy.js"
import { missingParts } from "./missing-parts.js"
import { Placer } from "./placer.js"
import { finish } from "./space.js"
import { Teleports } from "./teleports.js"
import type { Transforms, TransformsOptions } from "./types.js"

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
  expectOptions(options, "createTransforms", ["schedule", "schema"])
  const { world, name } = family
  const registry = () => registryFor(world, options?.schema)
  expectScheduleOption(options?.schedule, world)
  if (options?.schema !== undefined) registry()
  const rival = placementOf(world)?.relation ?? name
  if (rival !== name) {
    throw new TroupeError(
      "INVALID_STATE",
      `This world's transforms already place each "local" by ${quote(rival)}. Stop them first.`,
    )
  }

  const hierarchy = new Hierarchy(family)
  const placer = new Placer(hierarchy, registry)
  const conversions = new Conversions(hierarchy)
  const teleports = new Set<Teleports>()
  const stops = [
    () => hierarchy.stop(),
    withEachSchedule(world, options?.schedule, follow),
    onLoaded(world).subscribe(() => {
      update()
      refreshDerived(world)
    }),
    addPlacement(world, {
      relation: name,
      isPlaced: (entity) => hierarchy.members.has(entity),
      placedOn: (entity) => hierarchy.placedOn(entity),
      toWorld: (entity, local) => conversions.placeOnParent(entity, local),
      grip: (parent, child) => conversions.grip(parent, child),
    }),
  ]

  function follow(schedule: Schedule): () => void {
    const jumps = new Teleports(hierarchy, schedule)
    teleports.add(jumps)
    const ends = [
      () => jumps.stop(),
      () => teleports.delete(jumps),
      schedule.onPhaseEnd.subscribe((phase) => {
        // Views smooth all that moves in a step. A parent that was moved before it shows at once, so
        // its children must not wait for the step.
        if (phase === "input" ? schedule.fixedStep : phase !== "late") update()
      }),
      // A paused frame has no phases, and that is when an editor moves things.
      world.onSync.subscribe(() => {
        if (schedule.paused) update()
      }),
    ]
    return () => ends.forEach((end) => end())
  }

  function update(): void {
    if (stops.length === 0) {
      throw new TroupeError("INVALID_STATE", "These transforms have been stopped. Create new ones.")
    }
    try {
      placer.update()
    } finally {
      endTurn(world)
      for (const jumps of teleports) jumps.passOn()
    }
  }

  /** Writes the pose that the next update would, and returns the patch for the rest of it. */
  function settle(child: Placed): Placed {
    if (!hierarchy.isPlacedFor(child, child)) return {}
    const pose = conversions.spaceOf(child)
    const parent = hierarchy.parentOf(child)
    const missing = writePose(child, finish())
    return missing ? missingParts(registry(), child, missing, pose, (part) => parent?.[part]) : {}
  }

  return {
    update,
    attach(child: Placed, parent: Placed) {
      expectEntity(child)
      expectEntity(parent)
      if (child === parent || family.ancestors(parent).includes(child)) throw hierarchy.cycleError()
      const local = conversions.localOn(child, parent)
      world.batch(() => {
        world.update(child, { [name]: parent, local })
        world.enableComponent(child, "local")
      })
    },
    detach(child: Placed) {
      expectEntity(child)
      world.update(child, { ...settle(child), [name]: undefined, local: undefined })
    },
    toWorld: (entity: Placed, point: VectorLike, out: any = { x: 0, y: 0, z: 0 }): any =>
      conversions.toWorld(entity, point, out),
    toLocal: (entity: Placed, point: VectorLike, out: any = { x: 0, y: 0, z: 0 }): any =>
      conversions.toLocal(entity, point, out),
    stop() {
      for (const stop of stops.splice(0)) stop()
    },
  }
}
