import { rmSync } from "node:fs"
import { afterAll, expect, test } from "vitest"
import { scratchFolder, tsc, writeFiles } from "../support.js"

const folder = scratchFolder()
afterAll(() => rmSync(folder, { recursive: true }))

const GAME = `
import * as troupe from "@troupe-ecs/core"
import { Vector3 } from "three"

export type Vec3 = { x: number; y: number; z: number }
export type Entity = { position?: Vec3; velocity?: Vector3; parent?: Entity; score?: number }

export const world = new troupe.World<Entity>()
export const schedule = troupe.createSchedule(world)
export const grid = troupe.spatialIndex(world.with("position"), { cellSize: 4 })
export const family = troupe.defineRelation(world, "parent", { cascade: true })
export const score = troupe.resource(world, "score", () => 0)
export const components = {
  position: { defaults: { x: 0, y: 0, z: 0 } },
  velocity: {
    create: (v?: Vec3) => new Vector3(v?.x, v?.y, v?.z),
    encode: ({ x, y, z }) => ({ x, y, z }),
    requires: ["position"],
  },
} satisfies troupe.ComponentDefinitions<Entity>
export const schema = troupe.createSchema(world, components, { hierarchy: family })
export const bare = troupe.createSchema(world)
export const shot = schema.prefab({ components: { velocity: new Vector3() } })
export const kinds: troupe.Prefab<Entity>[] = [shot]
export const shots = shot.pool()
export const x: number = shots.spawn({ position: { x: 1 } }).position.x
export const level = troupe.createLevel(schema, { version: 1 }, { schedule })
export const { timings, add } = schedule
export const phases = timings.map(({ phase }) => phase)
export const { near, nearest } = grid
`

test("a game that emits declarations can export what the toolkit returns", async () => {
  const compilerOptions = {
    strict: true,
    declaration: true,
    module: "nodenext",
    skipLibCheck: true,
    types: [],
  }
  writeFiles(folder, { "game.ts": GAME, "tsconfig.json": { compilerOptions } })
  expect(await tsc([], { cwd: folder })).toMatchObject({ status: 0, output: "" })
})
