import { join } from "node:path"
import { expect, test } from "vitest"
import { readPage } from "../../scripts/markdown.js"
import { packages } from "../support.js"
import { readSources, violations } from "./import-graph.js"

/**
 * For each folder of a package's `src`, its parts in order. A part imports only from the lines above
 * its own. Every folder is listed. The files that are not stand at `*`, or else last.
 */
const ORDERS = {
  "@troupe-ecs/core": {
    "": [
      "kernel",
      "support",
      "owners values",
      "poses",
      "loops relations resource schedule sorting track",
      "components spatial",
      "codec loading prefabs transforms",
      "schema",
      "documents history saves",
      "editing",
      "levels",
    ],
    kernel: ["base", "events", "storage", "queries", "mutation"],
    documents: ["marks", "parse", "build", "check"],
    support: ["*", "json"],
  },
  "@troupe-ecs/react": {
    "": ["internal", "ownership", "lists", "components hooks", "fiber inspector", "scene-editor"],
    fiber: ["poses", "canvas", "instances"],
    "fiber/instances": [
      "slots lingering",
      "buffers",
      "instance-tree model sources",
      "crowd clips",
      "drawing",
    ],
    inspector: ["shell values", "editing", "controls", "queries time", "entities"],
  },
  "@troupe-ecs/net": {
    "": ["protocol", "connection", "host replica", "colyseus react"],
  },
}

/** The kernel's parts hold references to one another, so there a type may be imported upward. */
const TYPES_MAY_LOOP_IN = "kernel"

test.each(packages)("the folders of $name import in one direction", ({ name, folder }) => {
  const sources = readSources(join(folder, "src"))
  expect(Object.keys(sources)).toContain("index.ts")
  expect(violations(sources, ORDERS[name], TYPES_MAY_LOOP_IN)).toEqual([])
})

test("CONTRIBUTING.md draws the same order", () => {
  const { lines } = readPage("CONTRIBUTING.md").blocks.find(({ language }) => language === "text")
  const drawn = lines.map((line) => line.trim().split(/ {2,}/)[0]).filter(Boolean)
  expect(drawn).toEqual(Object.entries(ORDERS).flatMap(([name, order]) => [name, ...order[""]]))
})

const SAMPLE = { "": ["low", "left right", "high"], high: ["inner"] }

test.each([
  ['import { a } from "../high/a.js"', "low/a may not import high/a"],
  ['import type { A } from "../high/a.js"', "low/a may not import high/a"],
  ['export * from "../left/a.js"', "low/a may not import left/a"],
  ['const a = () => import("../index.js")', "low/a may not import index"],
  ['type A = import("../high/a.js").A', "low/a may not import high/a"],
])("the check refuses an arrow upward: %s", (code, problem) => {
  expect(violations({ "low/a.ts": code }, SAMPLE)).toEqual([problem])
})

test("the check refuses an arrow sideways or out of an inner folder, a new folder and a cycle", () => {
  const sources = {
    "left/a.ts": 'import "../right/a.js"; import "../low/a.js"',
    "high/inner/a.ts": 'import "../a.js"',
    "high/a.tsx": 'import "./b.js"',
    "high/b.ts": 'import "./a.js"',
    "low/extra/a.ts": "",
  }
  expect(violations(sources, SAMPLE)).toEqual([
    "low/extra/ has no place in the order",
    "left/a may not import right/a",
    "high/inner/a may not import high/a",
    "high/a → high/b → high/a",
  ])
})
