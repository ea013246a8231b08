// Checks the examples and links of the READMEs and of every page under docs/.
//
//   npm run test:docs                        all pages
//   PAGE=docs/levels.md npm run test:docs    the pages whose path contains that text
//
// - A page's ```ts and ```tsx blocks are joined into one module, which is type-checked against the
//   built packages and run in Node. Tests that it declares with vitest run too.
// - `console.log(x) // text` must print that text. Several prints from one line are joined by ", ".
// - A page that holds <!-- compile-only --> is type-checked and not run: it needs a browser.
// - A block that opens with ```tsx title="src/App.tsx" is a file of its own, in any language, and a
//   later block with that title replaces it. The files must compile at the end of each ## section.
//   Of the last versions, those run that are named *.test.ts(x) or have a checked `console.log`.
// - The blocks of sequels/NAME.md go on from those of the guide or recipe NAME.md, and try out what it
//   only defines.
import { existsSync, rmSync } from "node:fs"
import { basename, join } from "node:path"
import { afterAll, describe, expect, test } from "vitest"
import { pagePaths, readPage, root } from "../../scripts/markdown.js"
import { scratchFolder } from "../support.js"
import { hasExamples, isCompileOnly, runExamples, typeErrors } from "./examples.js"
import { brokenLinks } from "./links.js"

/** The page with its sequel's blocks, numbered as if they stood after its last line. */
function withSequel(page) {
  const path = `tests/docs/sequels/${basename(page.path)}`
  if (page.path.includes("reference/") || !existsSync(join(root, path))) return page
  const blocks = readPage(path).blocks.map((b) => ({ ...b, start: b.start + page.lines.length }))
  return { ...page, blocks: [...page.blocks, ...blocks] }
}

const pages = pagePaths()
  .filter((path) => path.includes(process.env.PAGE ?? ""))
  .map(readPage)
  .map(withSequel)
if (pages.length === 0) throw new Error(`No page has "${process.env.PAGE}" in its path.`)

const folder = scratchFolder()
afterAll(() => rmSync(folder, { recursive: true }))
const errors = await typeErrors(pages, join(folder, "types"))

for (const [index, page] of pages.entries()) {
  describe(page.path, async () => {
    test("its links lead somewhere", () => expect(brokenLinks(page)).toEqual([]))
    if (!hasExamples(page)) return
    test("its examples compile", () => expect(errors[index]).toEqual([]))
    if (isCompileOnly(page)) return

    // Run while tests are being collected, so that an example can declare its own.
    const running = runExamples(page, join(folder, `${index}`))
    await running.catch(() => {})
    test("its examples run, and print what they say", async () => {
      const wrongLines = await running
      await expect.poll(wrongLines).toEqual([])
    })
  })
}
