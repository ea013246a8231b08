// Checked by `tsc` against the built declarations, and never run.
import { expectTypeOf } from "vitest"
import {
  createSchedule,
  type Frame,
  resource,
  type Schedule,
  spatialIndex,
  type System,
  track,
  World,
} from "@troupe-ecs/core"

type Entity = { position?: { x: number; y: number }; fuse?: number; score?: { points: number } }
const world = new World<Entity>()

export function systemsKnowTheirWorldAndContext() {
  const schedule = createSchedule(world, { fixedStep: 1 / 60, context: { seed: 1 } })
  expectTypeOf(schedule).toEqualTypeOf<Schedule<Entity, { seed: number }>>()
  expectTypeOf(schedule).toExtend<Schedule>()
  expectTypeOf(schedule).toExtend<Schedule<Entity>>()
  const move: System<Entity> = () => {}
  const think = ({ context }: Frame<Entity, { seed: number }>) => context.seed
  schedule.add(think, { after: [move, "input"], before: think, name: undefined })
  schedule.add((frame) => expectTypeOf(frame.world).toEqualTypeOf<World<Entity>>())
  schedule.timeScale = 2
  // @ts-expect-error no such phase
  schedule.add(move, { phase: "render" })
  // @ts-expect-error this schedule has no context
  createSchedule(world).add(think)
  // @ts-expect-error read-only
  schedule.paused = true
}

export function timersGetTheirEntity() {
  const { delay } = createSchedule(world)
  delay(1, (bomb) => expectTypeOf(bomb.fuse).toEqualTypeOf<number>(), {
    entity: world.add({ fuse: 1 }),
  })
  delay(1, () => {}, { entity: world.first })
  // @ts-expect-error there is no entity to pass
  delay(1, (bomb: Entity) => bomb)
}

export function timersHaveNames() {
  const { defineTimer, delay, scope } = createSchedule(world)
  defineTimer("explode", (bomb, data: { radius: number }) => [
    expectTypeOf(bomb).toEqualTypeOf<Entity>(),
    data.radius,
  ])
  delay(1, "explode", { entity: world.first, data: { radius: 4 } })
  expectTypeOf(scope("rules", () => {}).paused).toEqualTypeOf<boolean>()
  // @ts-expect-error only a timer by name has data
  delay(1, () => {}, { data: 1 })
}

export function toolsKeepTheTypeOfTheirBucket() {
  expectTypeOf(track(world.with("fuse")).take().added[0]!.fuse).toEqualTypeOf<number>()
  const grid = spatialIndex(world.with("position"), { cellSize: 4 })
  expectTypeOf(grid.near({ x: 0, y: 0 }, 1, [])[0]!.position.x).toEqualTypeOf<number>()
  grid.nearest({ x: 0, y: 0, z: 1 }, undefined, (other) => other.fuse)
  spatialIndex(world.with("fuse"), { cellSize: 4, position: (e) => ({ x: e.fuse, y: 0 }) })
  // @ts-expect-error not every member has a position
  spatialIndex(world, { cellSize: 4 })
}

export function resourcesAreComponents() {
  const score = resource(world, "score", () => ({ points: 0 }))
  expectTypeOf(score.value).toEqualTypeOf<{ points: number }>()
  expectTypeOf(score.entity.score.points).toEqualTypeOf<number>()
  resource(world, "fuse", () => 3).value = 4
  resource(new World(), "anything", () => 3).value++
  // @ts-expect-error misspelt
  resource(world, "scor", () => ({ points: 0 }))
  // @ts-expect-error the wrong type
  resource(world, "score", () => 0)
}
