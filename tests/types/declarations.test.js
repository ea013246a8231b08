import { cpSync, rmSync } from "node:fs"
import { join } from "node:path"
import { afterAll, expect, test } from "vitest"
import { root, run, scratchFolder, writeFiles } from "../support.js"

const EXPORTS = `
import * as troupe from "@troupe-ecs/core"
import * as net from "@troupe-ecs/net"
import { createReactAPI } from "@troupe-ecs/react"
import { Vector3 } from "three"

export type Vec3 = { x: number; y: number; z: number }
export type Entity = { position?: Vec3; velocity?: Vector3; parent?: Entity; score?: number; likes?: Map<Entity, number> }

export const world = new troupe.World<Entity>()
export const query = world.with("position").without("score").withAny("parent")
export const entity = world.addComponent(world.add({}), "score", 1)
export const member = (value: unknown) => (query.has(value) ? value : undefined)
export const { remove, queue } = world
export const { Entity, Entities, Component, useSpawn, useEntityValue } = createReactAPI(world)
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
export const ranking = troupe.sortBy(world.with("score"), (e) => e.score)
export const likes = troupe.defineLinks(world, "likes")
export const columns = troupe.createColumns(world, { position: { x: Float32Array, y: Float32Array, z: Float32Array } }, { capacity: 8 })
export const { arrays, rows } = columns
export const positions = troupe.pluck(query, "position")
export const transforms = troupe.createTransforms(family)
export const history = troupe.createHistory(world, { schema, schedule })
export const checkpoint = history.checkpoint()
export const protocol = net.defineProtocol({
  components: { position: { x: net.quantized(0.01), y: "f32", z: "f32" }, score: "int" },
  input: { fire: "bool" },
  events: { hit: { damage: "int" } },
})
export const host = net.createHost(schedule, protocol, { onJoin: () => world.add({}) })
export const replica = net.createReplica(schedule, protocol)
export const [here, there] = net.loopback()
export const client = host.accept(here)
`

// Copies, not links: the compiler must not find a path to the files inside the packages.
const folder = scratchFolder()
afterAll(() => rmSync(folder, { recursive: true }))
for (const name of ["core", "react", "net"]) {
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
