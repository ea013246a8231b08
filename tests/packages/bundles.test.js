import { readFileSync, rmSync } from "node:fs"
import { join, relative } from "node:path"
import { build } from "vite"
import { afterAll, expect, test } from "vitest"
import { entries, root, scratchFolder, writeFiles } from "../support.js"

const folder = scratchFolder()
afterAll(() => rmSync(folder, { recursive: true }))

/** The files of ours that leave code in a bundle of `code`, and the other packages it asks for. */
async function bundle(code) {
  writeFiles(folder, { "main.js": code })
  const asked = new Set()
  const external = (id) => /^[\w@]/.test(id) && !id.startsWith("@troupe-ecs/") && !!asked.add(id)
  const [{ output }] = await build({
    root: folder,
    configFile: false,
    logLevel: "silent",
    build: {
      write: false,
      lib: { entry: "main.js", formats: ["es"], fileName: "main" },
      rolldownOptions: { external },
    },
  })
  const files = output
    .flatMap((chunk) => Object.entries(chunk.modules))
    .filter(([path, { renderedLength }]) => renderedLength > 0 && !path.startsWith(folder))
    .map(([path]) => relative(join(root, "packages"), path))
  return { files, asked: [...asked] }
}

const specifiers = entries.map((entry) => entry.specifier)

test.each(specifiers)("importing %s and using nothing adds nothing to a bundle", async (name) => {
  expect((await bundle(`import "${name}"`)).files).toEqual([])
})

test("a bundle that imports only World holds nothing of the toolkit", async () => {
  const { files } = await bundle('export { World } from "@troupe-ecs/core"')
  expect(files).toContain("core/dist/kernel/world.js")
  expect(files.filter((path) => !path.startsWith("core/dist/kernel/"))).toEqual([])
})

test.each([
  ["createSchedule", /\/(codec|components|json|levels|prefabs|relations|saves|schema)\//],
  [
    "snapshot",
    /\/(json|levels)\/|\/(create-schedule|decoder|definitions|pool|compiled-prefab|relation-listener)\.js/,
  ],
  [
    "restore",
    /\/levels\/|\/(create-schedule|definitions|encoder|pool|compiled-prefab|relation-listener)\.js/,
  ],
])(
  "a bundle that imports only %s holds nothing of the parts it can do without",
  async (name, strays) => {
    const { files } = await bundle(`export { ${name} } from "@troupe-ecs/core"`)
    expect(files).toContain("core/dist/support/arguments.js")
    expect(files.filter((path) => strays.test(path))).toEqual([])
  },
)

test("the main React entry brings in no tool of the core, and none of the other entries", async () => {
  const { files } = await bundle('export * from "@troupe-ecs/react"')
  expect(files).toContain("react/dist/create-react-api.js")
  const strays =
    /^core\/dist\/(?!(kernel|support|values)\/|owners\/mounted)|^react\/dist\/(fiber|inspector|scene-editor)\//
  expect(files.filter((path) => strays.test(path))).toEqual([])
})

test.each(specifiers)("%s asks for three only if it is for a canvas", async (name) => {
  const { asked } = await bundle(`export * from "${name}"`)
  expect(asked.some((id) => id.includes("three"))).toBe(/\/(fiber|scene-editor)$/.test(name))
})

test.each(entries)('$specifier starts with "use client" only if it is for React', (entry) => {
  const isMarked = readFileSync(entry.code, "utf8").startsWith('"use client"')
  expect(isMarked).toBe(entry.specifier.includes("/react"))
})

test.each(specifiers)("%s asks for Colyseus only if it is the server's entry", async (name) => {
  const { asked, files } = await bundle(`export * from "${name}"`)
  expect(asked.some((id) => id.includes("colyseus"))).toBe(name.endsWith("/colyseus"))
  expect(files.some((path) => path.includes("colyseus"))).toBe(name.includes("/colyseus"))
})

test("a game's client ships no host, and no React unless it asks for the hooks", async () => {
  const { files, asked } = await bundle('export { createReplica } from "@troupe-ecs/net"')
  expect(files).toContain("net/dist/replica/create-replica.js")
  expect([asked, files.filter((path) => path.includes("/host/"))]).toEqual([[], []])
})

test("a replica brings no schema, prefab or encoder", async () => {
  const { files } = await bundle('export { createReplica } from "@troupe-ecs/net"')
  expect(files.filter((path) => /\/(schema|prefabs)\/|codec\/encoder/.test(path))).toEqual([])
})

test("a bundle has one World, though some of its code uses require", async () => {
  const { files } = await bundle(`
    export { World } from "@troupe-ecs/core"
    export const required = require("@troupe-ecs/core").World`)
  expect(files.filter((path) => path.endsWith("/world.js"))).toEqual(["core/dist/kernel/world.js"])
})
