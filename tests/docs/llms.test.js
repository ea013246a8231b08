import { readFileSync } from "node:fs"
import { join } from "node:path"
import { expect, test } from "vitest"
import { llmsText } from "../../scripts/llms.js"
import { parsePage } from "../../scripts/markdown.js"
import { root } from "../support.js"
import { brokenLinks } from "./links.js"

test("llms.txt is what the README and the manual say now", () => {
  expect(readFileSync(join(root, "llms.txt"), "utf8"), "Run `npm run update:llms`").toBe(llmsText())
})

test("its links lead somewhere from the root", () => {
  expect(brokenLinks(parsePage("llms.txt", llmsText()))).toEqual([])
})
