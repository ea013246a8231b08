// @vitest-environment happy-dom
import { readFileSync, rmSync } from "node:fs"
import { join } from "node:path"
import { afterAll, describe, expect, test } from "vitest"
import { readJson, root, scratchFolder, tsc, writeFiles } from "../support.js"

globalThis.IS_REACT_ACT_ENVIRONMENT = true

const folder = scratchFolder()
afterAll(() => rmSync(folder, { recursive: true }))

const program = readFileSync(join(root, "tests/miniplex/program.tsx"), "utf8")
const moved = program
  .replace('from "miniplex"', 'from "@troupe-ecs/core"')
  .replace('from "miniplex-react"', 'from "@troupe-ecs/react"')
writeFiles(folder, {
  "src/miniplex.tsx": program,
  "src/troupe.tsx": moved,
  "tsconfig.json": readJson(root, "tests/install/app/tsconfig.json"),
})

test("the program type-checks on both", async () => {
  expect(moved).not.toContain('from "miniplex')
  expect(await tsc([], { cwd: folder })).toMatchObject({ status: 0, output: "" })
})

describe.each(["miniplex", "troupe"])("on %s", async (library) => {
  const { simulate, render } = await import(/* @vite-ignore */ join(folder, `src/${library}.tsx`))

  test("the simulation has the same outcome", () => {
    expect(simulate()).toEqual([
      "orc starts",
      "elf starts",
      "orc at 2, elf at 8, first orc",
      "orc stops at speed 2",
      "thawed: elf ghost",
      "elf stops at speed -1",
      "moving: orc; placed: elf orc",
      "dying: orc",
      "dying: elf orc",
      "by id: elf",
      "orc stops at speed 2",
      "left: ghost; has orc: false; changed: true",
      "one query: true",
      "size: 0",
    ])
  })

  test("React shows the same", () => {
    expect(render(document.createElement("div"))).toEqual([
      "<p>0 alive: </p>",
      "orc enters",
      "<p>1 alive: orc</p><li>orc</li>",
      "hero enters",
      "<p>2 alive: hero orc</p><li>orc</li><li>hero</li><b></b>",
      "<p>2 alive: hero orc</p><li>orc</li><li>hero</li><b></b><i>bard</i>",
      "hero: 2, B; all: bard hero orc",
      "orc leaves",
      "<p>1 alive: hero</p><li>hero</li><b></b><i>bard</i>",
      "",
      "size: 0",
    ])
  })
})
