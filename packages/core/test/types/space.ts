// Checked by `tsc` against the built declarations, and never run.
import { Euler, Object3D, Quaternion, Vector3 } from "three"
import { expectTypeOf } from "vitest"
import {
  createSchedule,
  createTransforms,
  defineLinks,
  defineRelation,
  type LocalTransform,
  sortBy,
  type SortedList,
  spatialIndex,
  World,
} from "@troupe-ecs/core"

type Entity = {
  name?: string
  parent?: Entity
  position?: Vector3
  tile?: { x: number; z: number }
  local?: LocalTransform
  likes?: Map<Entity, { strength: number }>
  knows?: Map<Entity, undefined>
}
const world = new World<Entity>()
const [ann, bob] = [world.add({}), world.add({})]

export function linksKnowTheirData() {
  const likes = defineLinks(world, "likes")
  likes.add(ann, bob, { strength: 3 })
  expectTypeOf(likes.sources(bob).first!.likes.get(bob)!.strength).toEqualTypeOf<number>()
  defineLinks(world, "knows").add(ann, bob)
  defineLinks(new World(), "anything").add(ann, bob)
  defineLinks(new World(), "anything").add(ann, bob, 1)
  // @ts-expect-error the data is missing
  likes.add(ann, bob)
  // @ts-expect-error the wrong data
  likes.add(ann, bob, 3)
  // @ts-expect-error not a Map
  defineLinks(world, "parent")
  // @ts-expect-error misspelt
  defineLinks(world, "lkes")
}

export function sortedListsKeepTheTypeOfTheirBucket() {
  const list = sortBy(world.with("name"), (e) => e.name, { poll: false })
  for (const entity of list) expectTypeOf(entity.name).toEqualTypeOf<string>()
  expectTypeOf(list.world).toEqualTypeOf<World<Entity>>()
  expectTypeOf(list).toExtend<SortedList<Entity>>()
  // @ts-expect-error a comparison
  sortBy(world, (a: Entity, b: Entity) => +(a === b))
  // @ts-expect-error an object is no key
  sortBy(world, (e) => e.position)
}

export function aPlaneNeedsOnlyItsOwnCoordinates() {
  const grid = spatialIndex(world.with("position"), { cellSize: 4, plane: "xz" })
  expectTypeOf(grid.nearest({ x: 0, z: 0 })!.position).toExtend<Vector3>()
  grid.near({ x: 0, y: 1, z: 0 }, 1)
  grid.near(new Vector3(), 1)
  spatialIndex(world.with("tile"), { cellSize: 1, plane: "xz", position: (e) => e.tile })
  // @ts-expect-error z is missing
  grid.near({ x: 0, y: 0 }, 1)
  // @ts-expect-error no such plane
  spatialIndex(world.with("position"), { cellSize: 4, plane: "zx" })
}

export function transformsTakeThreesClasses() {
  const family = defineRelation(world, "parent")
  const { toWorld } = createTransforms(family, { schedule: createSchedule(world) })
  world.add({ local: { position: new Vector3(), rotation: new Euler(), scale: 2 } })
  world.add({ local: { quaternion: new Quaternion(), rotation: { y: 1 } } })
  world.add({ local: new Object3D() })
  expectTypeOf(toWorld(ann, { x: 0, y: 1 }).z).toEqualTypeOf<number>()
  expectTypeOf(toWorld(ann, new Vector3(), new Vector3())).toEqualTypeOf<Vector3>()
  // @ts-expect-error a vector is no pose
  world.add({ local: { x: 1, y: 2 } })
}

export function gridsTakeTuples() {
  const placed = new World<{ position: [number, number, number] }>().with("position")
  spatialIndex(placed, { cellSize: 1, poll: false }).near([0, 0, 0], 1)
  spatialIndex(placed, { cellSize: 1, plane: "xz" }).nearest(placed.first!.position)
  // @ts-expect-error not numbers
  spatialIndex(placed, { cellSize: 1 }).near(["0", "0"], 1)
}
