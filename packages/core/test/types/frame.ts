// Checked by `tsc` against the built declarations, and never run.
import { expectTypeOf } from "vitest"
import { createSchedule, type Frame, type Schedule, type System, World } from "@troupe-ecs/core"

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
