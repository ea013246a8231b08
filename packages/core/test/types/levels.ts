// Checked by `tsc` against the built declarations, and never run.
import { expectTypeOf } from "vitest"
import {
  createLevel,
  createSchedule,
  createSchema,
  type Level,
  type LevelDocument,
  type LevelMarks,
  type System,
  World,
} from "@troupe-ecs/core"

type Entity = { position?: { x: number; y: number }; health?: number }
const world = new World<Entity>()
const schema = createSchema(world, { position: { defaults: { x: 0, y: 0 } } })
const schedule = createSchedule(world, { context: { seed: 1 } })
const move: System<Entity> = () => {}

const level = createLevel(schema, "{}", {
  schedule,
  systems: { move, think: { system: ({ context }) => context.seed.toFixed(), every: 1 } },
  assets: { load: async (url: string) => url.length, release: (asset: number) => asset },
  setup: (own) => expectTypeOf(own).toEqualTypeOf<Level<Entity>>(),
})

export function aLevelKnowsItsEntities() {
  expectTypeOf(level).toExtend<Level>()
  expectTypeOf(level.find("boss")).toEqualTypeOf<Entity | undefined>()
  expectTypeOf(level.spawn("tank", { position: { x: 1 } }, { name: "t" })).toEqualTypeOf<Entity>()
  const tank = schema.prefab({ components: { health: 3 } })
  expectTypeOf(level.spawn(tank, { health: 4 }).health).toEqualTypeOf<number>()
  expectTypeOf(level.asset<string>("map")).toEqualTypeOf<string>()
  // @ts-expect-error misspelt
  level.spawn("tank", { helth: 1 })
  // @ts-expect-error misspelt
  level.spawn(tank, { helth: 1 })
  // @ts-expect-error the wrong type
  level.spawn("tank", { health: "1" })
  // @ts-expect-error no such phase
  createLevel(schema, "{}", { schedule, systems: { move: { system: move, phase: "draw" } } })
}

export async function aLevelGoesBothWays() {
  expectTypeOf(level.export()).toEqualTypeOf<LevelDocument>()
  expectTypeOf(level.export({ separate: true })).toEqualTypeOf<LevelDocument[]>()
  await level.reload(level.export(), { keepState: true, systems: { move } })
  // @ts-expect-error misspelt
  await level.reload("{}", { keep: true })
}

export function marksCanBeQueried() {
  const marked = new World<Entity & LevelMarks>()
  expectTypeOf(marked.with("madeByLevel").first!.madeByLevel).toEqualTypeOf<string>()
  expectTypeOf(createLevel(createSchema(marked), "{}").find("a")?.nameInLevel).toEqualTypeOf<
    string | undefined
  >()
}
