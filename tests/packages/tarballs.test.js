// Unpacks the tarballs outside the checkout, beside React and without three or Colyseus.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync } from "node:fs"
import { realpathSync, rmSync, symlinkSync } from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join, relative } from "node:path"
import { publint } from "publint"
import { formatMessage } from "publint/utils"
import { satisfies } from "semver"
import ts from "typescript-5"
import { afterAll, describe, expect, test } from "vitest"
import {
  entries,
  pack,
  packages,
  readJson,
  root,
  run,
  succeed,
  tsc,
  writeFiles,
} from "../support.js"

const app = mkdtempSync(join(tmpdir(), "troupe-tarballs-"))
afterAll(() => rmSync(app, { recursive: true }))

const tarballs = await pack(app)
const installed = (name) => join(app, "node_modules", name)
for (const [index, { name }] of packages.entries()) {
  mkdirSync(installed(name), { recursive: true })
  await succeed("tar", ["-xzf", tarballs[index], "--strip-components=1", "-C", installed(name)])
}
for (const name of ["react", "react-dom", "@types/react"]) {
  mkdirSync(dirname(installed(name)), { recursive: true })
  symlinkSync(realpathSync(join(root, "tests/node_modules", name)), installed(name), "junction")
}

const node = (code) => run(process.execPath, ["--input-type=module", "-e", code], { cwd: app })
const withoutPeers = entries
  .map((e) => e.specifier)
  .filter((name) => !/\/(fiber|scene-editor|colyseus)$/.test(name))

describe.each(packages.map(({ name }, index) => [name, tarballs[index]]))("%s", (name, tarball) => {
  const folder = installed(name)
  const files = readdirSync(folder, { recursive: true })

  test("publint finds nothing", async () => {
    const { messages, pkg } = await publint({ pkgDir: folder, pack: false, level: "warning" })
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([])
  })

  test("attw finds nothing", async () => {
    const attw = join(root, "tests/node_modules/.bin/attw")
    const { status, output } = await run(attw, [tarball, "--profile", "strict"])
    expect(status, output).toBe(0)
  })

  test("it carries the licence and a README, and no tests or build state", () => {
    const licence = (folder) => readFileSync(join(folder, "LICENSE"), "utf8")
    expect(licence(folder)).toBe(licence(root))
    expect(files).toContain("README.md")
    expect(files.filter((path) => /^test\b|\.tsbuildinfo$/.test(path))).toEqual([])
  })

  test("it brings no dependency with it", () => {
    expect(readJson(folder, "package.json").dependencies).toBeUndefined()
  })

  test("every built file has a source map that leads to a packed source", () => {
    const isCompiled = (path) => /^dist.*\.(js|ts)$/.test(path) && !/cjs.*ts$|\.css\.js$/.test(path)
    const built = files.filter(isCompiled)
    const isMapped = (path) => {
      const beside = (file) => join(folder, dirname(path), file)
      const map = /sourceMappingURL=(.+)\s*$/.exec(readFileSync(join(folder, path), "utf8"))?.[1]
      if (!map || !existsSync(beside(map))) return false
      const { sources } = readJson(beside(map))
      return sources.length > 0 && sources.every((source) => existsSync(beside(source)))
    }
    expect(built).not.toEqual([])
    expect(built.filter((path) => !isMapped(path))).toEqual([])
  })
})

test("a stack trace names the TypeScript source", async () => {
  const code = 'new (require("@troupe-ecs/core").World)().add(1)'
  const { output } = await run(process.execPath, ["--enable-source-maps", "-e", code], { cwd: app })
  expect(output).toMatch(/@troupe-ecs\/core\/src\/kernel\/[\w-]+\.ts:\d+/)
})

test("import and require give one World, and one of every other export", async () => {
  const { stdout, output } = await node(`
    import { createRequire } from "node:module"
    const require = createRequire(import.meta.url)
    for (const name of ${JSON.stringify(withoutPeers)}) {
      for (const [key, value] of Object.entries(await import(name))) {
        console.log(key, require(name)[key] === value)
      }
    }`)
  expect(stdout, output).toContain("World true")
  expect(stdout, output).toContain("createReactAPI true")
  expect(stdout).not.toContain("false")
})

test("a loader that knows only CommonJS gets every export, and one World", async () => {
  const code = `
    const names = ${JSON.stringify(withoutPeers)}
    const { World } = require("@troupe-ecs/core")
    require("@troupe-ecs/react").createReactAPI(new World())
    Promise.all(names.map((name) => import(name))).then((modules) => {
      const keys = (module) => Object.keys(module).sort().join()
      console.log(names.filter((name, index) => keys(require(name)) !== keys(modules[index])))
    })`
  const result = await run(process.execPath, ["--no-experimental-require-module", "-e", code], {
    cwd: app,
  })
  expect(result).toMatchObject({ status: 0, output: "[]\n" })
})

test("a CommonJS file and an ES module agree on the types", async () => {
  const compilerOptions = { module: "NodeNext", strict: true, skipLibCheck: false, types: [] }
  writeFiles(app, {
    "tsconfig.json": { compilerOptions, files: ["main.mts"] },
    "main.mts": `
      import { createReactAPI } from "@troupe-ecs/react"
      import { world } from "./world.cjs"
      export const health: number | undefined = createReactAPI(world).world.first?.health`,
    "world.cts": `
      import { World } from "@troupe-ecs/core"
      import createReactAPI from "@troupe-ecs/react"
      export const { world } = createReactAPI(new World<{ health: number }>())`,
  })
  expect(await tsc(["--noEmit"], { cwd: app })).toMatchObject({ status: 0, output: "" })
})

test.each(entries)("$specifier has types under moduleResolution node", ({ specifier, types }) => {
  const options = { moduleResolution: ts.ModuleResolutionKind.Node10 }
  const { resolvedModule } = ts.resolveModuleName(specifier, join(app, "main.ts"), options, ts.sys)
  expect(resolvedModule?.resolvedFileName).toContain(relative(join(root, "packages"), types))
})

test.each(packages.slice(1))("$name takes this core as its peer, and not 0.1.0", ({ name }) => {
  const range = readJson(installed(name), "package.json").peerDependencies["@troupe-ecs/core"]
  expect([packages[0].version, "0.1.0"].map((one) => satisfies(one, range))).toEqual([true, false])
})

test("importing prints nothing, starts nothing and changes no global", async () => {
  const result = await node(`
    import React from "react"
    import "react/jsx-runtime"
    const classes = [Object, Array, Function, Map, Set, Symbol, Promise, Error]
    const watched = [globalThis, Math, JSON, React, ...classes, ...classes.map((c) => c.prototype)]
    const state = () => watched.map((object) => new Map(Reflect.ownKeys(object).map((key) => {
      const { value, get } = Object.getOwnPropertyDescriptor(object, key)
      return [key, get ?? value]
    })))
    for (const timer of ["setTimeout", "setInterval", "setImmediate", "queueMicrotask"]) {
      globalThis[timer] = () => console.log(timer)
    }
    state() // Node makes some globals when they are first looked at.
    const before = state()
    for (const name of ${JSON.stringify(withoutPeers)}) await import(name)
    state().forEach((after, index) => {
      for (const key of new Set([...after.keys(), ...before[index].keys()])) {
        if (!Object.is(after.get(key), before[index].get(key))) console.log(key)
      }
    })`)
  expect(result).toMatchObject({ status: 0, output: "" })
})

test("without three, the React entry renders and only the fiber entry fails to load", async () => {
  const { output } = await node(`
    import { World } from "@troupe-ecs/core"
    import { createReactAPI } from "@troupe-ecs/react"
    import { createElement } from "react"
    import { renderToStaticMarkup } from "react-dom/server"
    const world = new World([{ name: "orc" }])
    const { Entities } = createReactAPI(world)
    console.log(renderToStaticMarkup(createElement(Entities, { in: world }, (e) => e.name)))
    await import("@troupe-ecs/react/fiber").catch((error) => console.log(error.code))`)
  expect(output).toBe("orc\nERR_MODULE_NOT_FOUND\n")
})

test.each([
  [
    "without three and Colyseus, the other entries' types check",
    withoutPeers.filter((name) => !name.includes("colyseus")),
    ["ES2022", "DOM"],
  ],
  ["the core's types need no DOM", ["@troupe-ecs/core"], ["ES2022"]],
  ["nor do those of a game server", ["@troupe-ecs/net"], ["ES2022"]],
])("%s", async (_, names, lib) => {
  const compilerOptions = { lib, module: "NodeNext", strict: true, skipLibCheck: false, types: [] }
  writeFiles(app, {
    "tsconfig.json": { compilerOptions, files: ["main.mts"] },
    "main.mts": names.map((name, index) => `export * as entry${index} from "${name}"`).join("\n"),
  })
  expect(await tsc(["--noEmit"], { cwd: app })).toMatchObject({ status: 0, output: "" })
})

test("the lockfile names no registry", () => {
  const lines = readFileSync(join(root, "pnpm-lock.yaml"), "utf8").split("\n")
  expect(lines.filter((line) => /:\/\//.test(line) && !/^\s*deprecated:/.test(line))).toEqual([])
})
