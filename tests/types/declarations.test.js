import { cpSync, rmSync } from "node:fs"
import { join } from "node:path"
import { afterAll, expect, test } from "vitest"
import { root, run, scratchFolder, writeFiles } from "../support.js"

const EXPORTS = `
import * as troupe from "@troupe-ecs/core"
import { createReactAPI } from "@troupe-ecs/react"

type Thing = { position?: { x: number; y: number }; hp?: number; parent?: Thing; score?: number }

export const world = new troupe.World<Thing>()
export const query = world.with("position").without("hp").withAny("parent")
export const entity = world.addComponent(world.add({ hp: 1 }), "score", 1)
export const member = (value: unknown) => (query.has(value) ? value : undefined)
export const { remove, queue } = world
export const { Entity, Entities, Component, useSpawn, useEntityValue } = createReactAPI(world)
export const family = troupe.defineRelation(world, "parent")
export const schema = troupe.createSchema(world, { position: { defaults: { x: 0, y: 0 } } })
export const tank = schema.prefab({ components: { position: {}, hp: 2 } })
export const [pool, spawned] = [tank.pool(3), tank.spawn()]
export const { timings, delay } = troupe.createSchedule(world)
export const phase = timings[0]?.phase
export const score = troupe.resource(world, "score", () => 0)
export const { near } = troupe.spatialIndex(world.with("position"), { cellSize: 1 })
export const level = troupe.createLevel(schema, {})
`

// Copies, not links: the compiler must not find a path to the files inside the packages.
const folder = scratchFolder()
afterAll(() => rmSync(folder, { recursive: true }))
for (const name of ["core", "react"]) {
  for (const part of ["dist", "package.json"]) {
    const to = join(folder, "node_modules/@troupe-ecs", name, part)
    cpSync(join(root, "packages", name, part), to, { recursive: true })
  }
}
writeFiles(folder, {
  "game.ts": EXPORTS,
  "tsconfig.json": {
    compilerOptions: {
      ...{ target: "ES2022", module: "Preserve", types: [], strict: true, skipLibCheck: true },
      ...{ declaration: true, emitDeclarationOnly: true, outDir: "out" },
    },
    files: ["game.ts"],
  },
})

test.each(["typescript", "typescript-5"])(
  "a project that emits declarations with %s can export what Troupe returns",
  async (compiler) => {
    const tsc = join(root, "tests/node_modules", compiler, "bin/tsc")
    const { status, output } = await run(process.execPath, [tsc, "-p", folder])
    expect([status, output]).toEqual([0, ""])
  },
)
