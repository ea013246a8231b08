import { readFileSync, rmSync } from "node:fs"
import { join } from "node:path"
import { afterAll, expect, test } from "vitest"
import { entries, scratchFolder, writeFiles } from "../support.js"
import { indexPage, PAGE_PATH } from "./index-page.js"
import { LIST_PATH, readSurface } from "./surface.js"

const surface = readSurface(entries)

test("the public API is the checked-in list", () => {
  const hint = "If the change is meant, run `npm run update:api`"
  expect(surface.text, hint).toBe(readFileSync(LIST_PATH, "utf8"))
})

test("docs/api.md is what the doc comments say now", () => {
  expect(readFileSync(PAGE_PATH, "utf8"), "Run `npm run update:api`").toBe(
    indexPage(surface.exports),
  )
})

test("every export and every public member has a doc comment", () => {
  expect(surface.undocumented).toEqual([])
})

const folder = scratchFolder()
afterAll(() => rmSync(folder, { recursive: true }))

const SAMPLE = `
  export { Box } from "./box.js"
  interface Options {
    /** Text. */ size?: number
  }
  /** Text. */ export declare class Crate {
    /** Text. */ open(options: Options): void
  }`

function sampleWith(before, after) {
  writeFiles(folder, {
    "index.d.ts": SAMPLE.replace(before, after),
    "box.d.ts": "/** Text. */ export declare class Box {}",
  })
  return readSurface([{ specifier: "sample", types: join(folder, "index.d.ts") }])
}

test.each([
  ["a removed export", "{ Box }", "{}"],
  ["a renamed export", "{ Box }", "{ Box as Case }"],
  ["a class that becomes a type", "{ Box }", "{ type Box }"],
  ["a renamed member", "open", "shut"],
  ["another return type", "void", "boolean"],
  ["a change in a type that is not exported", "size?", "size"],
])("the list shows %s", (_, before, after) => {
  expect(sampleWith(before, after).text).not.toBe(sampleWith("", "").text)
})

test("the list does not change with comments or private members", () => {
  const { text } = sampleWith("/** Text. */ open", "#private; private lid\n/** Other. */ open")
  expect(text).toBe(sampleWith("", "").text)
})

test("an export's summary is its first sentence, whatever dots its code has", () => {
  const comment = "/** Holds `a. b`, as a\n * {@link Box} does. More. */ export declare"
  const { exports } = sampleWith("/** Text. */ export declare", comment)
  expect(exports.map(({ summary }) => summary)).toEqual(["Text.", "Holds `a. b`, as a `Box` does."])
})

test("a missing doc comment is found on an export, a member and an option", () => {
  expect(sampleWith("", "").undocumented).toEqual([])
  expect(sampleWith(/\/\*\* Text. \*\//g, "").undocumented).toEqual([
    "Crate",
    "Crate.open",
    "Options.size",
  ])
})
