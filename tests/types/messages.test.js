// A type error should name the mistake, and not the overload that the user never meant.
import { rmSync } from "node:fs"
import { join } from "node:path"
import { afterAll, expect, test } from "vitest"
import { root, run, scratchFolder, writeFiles } from "../support.js"

const MISTAKES = {
  "in={placed} as={Ship} tint={1}": /^Type 'number' is not assignable to type 'string'\.$/,
  "in={placed} as={Ship}": /Property 'tint' is missing/,
  'in={placed} as={Ship} tint="red" tnit="red"': /Property 'tnit' does not exist/,
  'in={world} as={Ship} tint="red"': /The types of 'entity.position' are incompatible/,
}

const folder = scratchFolder()
afterAll(() => rmSync(folder, { recursive: true }))
const compilerOptions = { target: "ES2022", module: "Preserve", jsx: "react-jsx", types: [] }
writeFiles(folder, {
  "tsconfig.json": { compilerOptions: { ...compilerOptions, strict: true, skipLibCheck: true } },
  "game.tsx": `
    import { World } from "@troupe-ecs/core"
    import { createReactAPI } from "@troupe-ecs/react"
    const { world, Entities } = createReactAPI(new World<{ position?: { x: number } }>())
    const placed = world.with("position")
    const Ship = (props: { entity: { position: { x: number } }; tint: string }) => props.tint
    ${Object.keys(MISTAKES)
      .map((props) => `void <Entities ${props} />`)
      .join("\n")}`,
})

test.each(["typescript", "typescript-5"])("%s names the wrong prop of a row", async (compiler) => {
  const tsc = join(root, "tests/node_modules", compiler, "bin/tsc")
  const { output } = await run(process.execPath, [tsc, "-p", folder, "--noEmit"])
  const errors = output
    .split(/^\S.*?error TS\d+: /m)
    .slice(1)
    .map((error) => error.trim())
  expect(errors).toEqual(Object.values(MISTAKES).map((message) => expect.stringMatching(message)))
  expect(output).not.toMatch(/overload/i)
})
