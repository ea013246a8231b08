import { expect, test } from "vitest"
import { pagePaths, readPage } from "../../scripts/markdown.js"

/** As `wc -w` counts them, code included. */
const wordsIn = (path) => readPage(path).lines.join(" ").match(/\S+/g).length

test("the README and the manual stay within 30,000 words", () => {
  const paths = pagePaths().filter((path) => path === "README.md" || path.startsWith("docs/"))
  expect(paths.filter((path) => path.startsWith("docs/reference/"))).not.toEqual([])
  expect(paths.reduce((sum, path) => sum + wordsIn(path), 0)).toBeLessThanOrEqual(30_000)
})

test("the API index stays within 2,000 words", () => {
  expect(wordsIn("docs/api.md")).toBeLessThanOrEqual(2000)
})
