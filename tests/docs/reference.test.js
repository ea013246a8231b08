// Holds the two reference pages to the public API, whose list api/surface.test.js keeps current.
import { readFileSync } from "node:fs"
import { join } from "node:path"
import { expect, test } from "vitest"
import { root } from "../support.js"

const read = (path) => readFileSync(join(root, path), "utf8")
const namesIn = (text, pattern) =>
  Array.from(text.matchAll(pattern), (match) => match[1]).sort((a, b) => a.localeCompare(b))

/** The names under each heading that is an entry point. */
function namesByEntry(text, heading, pattern) {
  const entries = text.split(heading).filter((part) => part.startsWith("@troupe-ecs/"))
  return Object.fromEntries(entries.map((part) => [/\S+/.exec(part)[0], namesIn(part, pattern)]))
}

const api = read("tests/api/public-api.txt")

test("errors.md explains each error code once, and no code that does not exist", () => {
  const [union] = /^export type ErrorCode =[^;]+/m.exec(api)
  const explained = namesIn(read("docs/errors.md"), /^\| `(\w+)` +\|/gm)
  expect(explained).toEqual(namesIn(union, /"(\w+)"/g))
})

test("api.md lists each export once under its entry point, and nothing else", () => {
  const exported = namesByEntry(api, /^\/\/ ===== /m, /^export (?:abstract )?\w+ (\w+)/gm)
  expect(Object.keys(exported)).toContain("@troupe-ecs/core")
  expect(namesByEntry(read("docs/api.md"), /^## /m, /^\| \[`(\w+)`\]/gm)).toEqual(exported)
})
