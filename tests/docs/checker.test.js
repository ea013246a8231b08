import { rmSync } from "node:fs"
import { join } from "node:path"
import { afterAll, expect, test } from "vitest"
import { parsePage } from "../../scripts/markdown.js"
import { scratchFolder } from "../support.js"
import { isCompileOnly, runExamples, typeErrors } from "./examples.js"
import { brokenLinks } from "./links.js"

const folder = scratchFolder()
afterAll(() => rmSync(folder, { recursive: true }))

const page = (...lines) => parsePage("docs/sample.md", lines.join("\n"))
const block = (info, ...lines) => ["```" + info, ...lines, "```"].join("\n")

test("a type error is reported at its line, also in a file that a later section replaces", async () => {
  const joined = page(block("ts", "const a = 1"), "Prose.", block("ts", "const b: string = a"))
  const named = page(
    block('ts title="src/a.ts"', "export const a: number = null"),
    "## Next",
    block('ts title="src/a.ts"', "export const b = 1"),
    block('ts title="src/b.ts"', 'export { b } from "./a"'),
  )
  expect(await typeErrors([joined, named], join(folder, "types"))).toEqual([
    [expect.stringMatching(/^docs\/sample.md:6: error TS2322/)],
    [expect.stringMatching(/^docs\/sample.md:2: error TS2322/)],
  ])
})

test("a line that prints something else, or nothing, is reported", async () => {
  const sample = page(
    block(
      "ts",
      "for (const n of [1, 2]) console.log(n) // 1, 2",
      "console.log(1 + 1) // 3",
      "export const never = () => console.log(4) // 4",
    ),
  )
  expect((await runExamples(sample, join(folder, "logs")))()).toEqual([
    "docs/sample.md:3: printed 2, but the comment says 3",
    "docs/sample.md:4: printed nothing, but the comment says 4",
  ])
})

test("an example that throws is reported", async () => {
  const sample = page(block("ts", 'throw new Error("broken")'))
  await expect(runExamples(sample, join(folder, "throws"))).rejects.toThrow("broken")
})

test("only a comment in the prose makes a page compile-only", () => {
  expect(isCompileOnly(page("<!-- compile-only: it needs WebGL -->"))).toBe(true)
  expect(isCompileOnly(page(block("html", "<!-- compile-only -->")))).toBe(false)
})

test("links to a missing file or heading are reported", () => {
  const sample = page(
    "## The `<Entity>` element",
    "[a](#the-entity-element) [b](../LICENSE) [c](https://example.com) `[d](code)`",
    "[e](#nothing) [f](nothing.md) [g](react.md#nothing)",
  )
  expect(brokenLinks(sample)).toEqual(
    ["#nothing", "nothing.md", "react.md#nothing"].map((link) => `docs/sample.md:3: ${link}`),
  )
})
