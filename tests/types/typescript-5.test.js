import { readdirSync, readFileSync, rmSync } from "node:fs"
import { basename, join } from "node:path"
import { afterAll, expect, test } from "vitest"
import { entries, packages, scratchFolder, writeFiles } from "../support.js"
import { checkWithTypeScript5 } from "./compiler.js"

const folder = scratchFolder()
afterAll(() => rmSync(folder, { recursive: true }))

// The packages' own type tests, pointed at the built declarations in place of the sources.
const typeTests = Object.fromEntries(
  packages.flatMap(({ folder }) =>
    readdirSync(join(folder, "test/types"))
      .filter((file) => /\.tsx?$/.test(file))
      .map((file) => [
        `${basename(folder)}/${file}`,
        readFileSync(join(folder, "test/types", file), "utf8").replace(
          /"\.\.\/\.\.\/src(.*)"/g,
          (_, path) =>
            `"${entries.find(({ code }) => code === join(folder, "dist", path))?.specifier}"`,
        ),
      ]),
  ),
)
writeFiles(folder, typeTests)
const files = [
  ...Object.keys(typeTests).map((path) => join(folder, path)),
  ...entries.map((entry) => entry.types),
]

test.each([false, true])(
  "the built types pass their tests in TypeScript 5.9 with exactOptionalPropertyTypes %s",
  (exactOptionalPropertyTypes) => {
    expect(Object.keys(typeTests)).toContain("core/kernel.ts")
    expect(checkWithTypeScript5(files, { exactOptionalPropertyTypes }).errors).toEqual([])
  },
)
