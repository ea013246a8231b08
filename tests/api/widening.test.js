import { readdirSync, readFileSync, rmSync } from "node:fs"
import { join } from "node:path"
import { afterAll, describe, expect, test } from "vitest"
import { root, scratchFolder, tsc, writeFiles } from "../support.js"
import { oldProgram } from "./old-program.js"

const RELEASED = join(root, "tests/api/released")

/** What the lists mention of other packages. */
const PEERS = `
  import type { EventHandlers, ThreeElements } from "@react-three/fiber"
  import type { ComponentType, ReactElement, ReactNode, Ref } from "react"
  import type { Group, InstancedMesh } from "three"`

const folder = scratchFolder()
afterAll(() => rmSync(folder, { recursive: true }))

/** Checks programs in one run of the compiler. Resolves to each one's errors, as `{ about, code, error }`. */
async function check(cwd, programs, files) {
  const compilerOptions = { target: "ES2022", module: "Preserve", types: [], strict: true }
  writeFiles(cwd, {
    ...files,
    "tsconfig.json": { compilerOptions: { ...compilerOptions, skipLibCheck: true, noEmit: true } },
    ...Object.fromEntries(
      programs.map((lines, index) => [
        `${index}.ts`,
        lines.map(({ code }) => code).join("\n") + PEERS,
      ]),
    ),
  })
  const { status, output } = await tsc([], { cwd })
  const errors = programs.map(() => [])
  for (const text of status === 0 ? [] : output.trim().split(/\n(?=\S)/)) {
    const [, index, line, error] = /^(\d+)\.ts\((\d+),\d+\): (.*)/s.exec(text) ?? []
    if (!error) throw new Error(`The compiler failed outside the programs:\n${output}`)
    errors[index].push({ ...programs[index][line - 1], error })
  }
  return errors
}

test.each(readdirSync(RELEASED))("the API still serves every use of %s", async (file) => {
  const program = oldProgram(readFileSync(join(RELEASED, file), "utf8"))
  expect(program.length).toBeGreaterThan(300)
  expect(await check(join(folder, file), [program])).toEqual([[]])
})

describe("the check", async () => {
  const SAMPLE = `
    export class Box<T> { readonly lid: T; weight: number; open(force?: number | string): string }
    export interface PackOptions { size?: number | undefined }
    export function pack<T>(item: T, options?: PackOptions): Box<T>`
  const BREAKS = [
    ["a lost export", "function pack", "function wrap"],
    ["a lost member", "readonly lid: T;", ""],
    ["a vaguer member", "lid: T", "lid?: T"],
    ["a member that turns read-only", "weight", "readonly weight"],
    ["a narrower parameter", "number | string", "number"],
    ["a lost parameter", "force?: number | string", ""],
    ["a parameter that turns required", "force?", "force"],
    ["a vaguer result", "): string", "): string | undefined"],
    ["a lost option", "size?", "width?"],
    ["an option that turns required", "size?", "size"],
    ["a new constraint", "pack<T>", "pack<T extends object>"],
    ["a class that becomes a type", "class Box", "interface Box"],
  ]
  const GAINS = [
    ["a new member", "weight", "shut(): void; weight"],
    ["a wider parameter", "number | string", "number | string | null"],
    ["a new parameter", "PackOptions):", "PackOptions, label?: string):"],
    ["a new option", "size?", "depth?: number; size?"],
    ["a wider option", "size?: number", "size?: number | string"],
    ["a more exact result", "): string", '): "open"'],
  ]
  const cases = [...BREAKS, ...GAINS]
  const errors = await check(
    join(folder, "samples"),
    cases.map((_, index) => oldProgram(`// ===== sample\n${SAMPLE}`, () => `./now/${index}.js`)),
    Object.fromEntries(cases.map(([, a, b], index) => [`now/${index}.d.ts`, SAMPLE.replace(a, b)])),
  )
  const found = Object.fromEntries(cases.map(([name], index) => [name, errors[index]]))

  test.each(BREAKS)("refuses %s", (name) => expect(found[name]).not.toEqual([]))
  test.each(GAINS)("accepts %s", (name) => expect(found[name]).toEqual([]))
})
