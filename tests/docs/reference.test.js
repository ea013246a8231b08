// Holds the page of errors to the public API, whose list api/surface.test.js keeps current.
import { readFileSync } from "node:fs"
import { join } from "node:path"
import { expect, test } from "vitest"
import { root } from "../support.js"

const read = (path) => readFileSync(join(root, path), "utf8")
const namesIn = (text, pattern) =>
  Array.from(text.matchAll(pattern), (match) => match[1]).sort((a, b) => a.localeCompare(b))

const api = read("tests/api/public-api.txt")

test("errors.md explains each error code once, and no code that does not exist", () => {
  const [union] = /^export type ErrorCode =[^;]+/m.exec(api)
  const explained = namesIn(read("docs/errors.md"), /^\| `(\w+)` +\|/gm)
  expect(explained).toEqual(namesIn(union, /"(\w+)"/g))
})
