import { cpSync, mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { afterAll, expect, test } from "vitest"
import { readJson, root, run, tsc, writeFiles } from "../support.js"

const folder = mkdtempSync(join(tmpdir(), "troupe-layers-"))
afterAll(() => rmSync(folder, { recursive: true }))

const IMPORTS = {
  "core/src/kernel": {
    allowed: ["./events/signal.js"],
    refused: ["node:events", "@troupe-ecs/core"],
  },
  "core/src": { allowed: ["./kernel/index.js"], refused: ["./kernel/world.js"] },
  "core/src/track": {
    allowed: ["../kernel/index.js", "../support/arguments.js"],
    refused: ["../kernel/world.js", "three", "../../../react/src/index.js"],
  },
  "react/src": {
    allowed: ["./hooks/use-entities.js"],
    refused: ["./fiber/index.js", "./inspector/index.js", "./scene-editor/index.js"],
  },
  "react/src/hooks": {
    allowed: ["@troupe-ecs/core", "react", "../internal/scope.js"],
    refused: [
      "../../../core/src/kernel/world.js",
      "@troupe-ecs/core/dist/kernel/world.js",
      "@troupe-ecs/react/fiber",
      "../fiber/pose.js",
      "../inspector/index.js",
      "three",
      "@react-three/fiber",
    ],
  },
  "react/src/fiber": {
    allowed: ["three", "@react-three/fiber", "../internal/scope.js"],
    refused: ["../../../core/src/index.js", "../inspector/index.js", "@react-three/drei"],
  },
  "react/src/inspector": {
    allowed: ["@troupe-ecs/core", "react-dom", "../hooks/use-entities.js"],
    refused: ["../../../core/src/index.js", "../fiber/index.js", "three"],
  },
  "react/src/scene-editor": {
    allowed: ["three/addons/controls/TransformControls.js", "../inspector/scene-link.js"],
    refused: ["../../../core/src/index.js", "@react-three/drei"],
  },
  "net/src/host": {
    allowed: ["@troupe-ecs/core", "../protocol/bytes.js"],
    refused: ["../../../core/src/index.js", "react", "@colyseus/core", "node:net"],
  },
  "net/src/react": { allowed: ["react"], refused: ["@colyseus/sdk", "react-dom"] },
  "net/src/colyseus": { allowed: ["@colyseus/core", "@colyseus/sdk"], refused: ["react", "ws"] },
}

const FORMS = {
  import: (name) => `import { a } from "${name}"\nexport const b = a`,
  type: (name) => `import type { A } from "${name}"\nexport type B = A`,
  export: (name) => `export * from "${name}"`,
  dynamic: (name) => `export const a = import("${name}")`,
}

// The order of the folders inside a package is held by folders.test.js.
test("the linter refuses each import that crosses a layer, and no other", async () => {
  const cases = Object.entries(IMPORTS)
    .flatMap(([layer, { allowed, refused }]) =>
      [...allowed, ...refused].flatMap((name) =>
        Object.keys(FORMS).map((form) => ({ layer, name, form, refused: refused.includes(name) })),
      ),
    )
    .map((sample, index) => ({ ...sample, path: `packages/${sample.layer}/sample-${index}.ts` }))
  const cwd = join(folder, "lint")
  writeFiles(cwd, {
    ".oxlintrc.json": { ...readJson(root, ".oxlintrc.json"), options: { typeAware: false } },
    ...Object.fromEntries(cases.map(({ path, form, name }) => [path, FORMS[form](name)])),
  })

  const { stdout } = await run(join(root, "node_modules/.bin/oxlint"), ["-f", "json"], { cwd })
  const flagged = JSON.parse(stdout)
    .diagnostics.filter(({ code }) => code.includes("no-restricted-imports"))
    .map(({ filename }) => filename)
  expect(cases.filter(({ path, refused }) => flagged.includes(path) !== refused)).toEqual([])
})

test("the toolkit compiles against the kernel's published types, which hide its internals", async () => {
  const cwd = join(folder, "toolkit")
  const core = join(root, "packages/core")
  cpSync(join(core, "src"), cwd, { recursive: true })
  rmSync(join(cwd, "kernel"), { recursive: true })
  cpSync(join(core, "dist/kernel"), join(cwd, "kernel"), { recursive: true })
  writeFiles(cwd, {
    "package.json": { type: "module" },
    "tsconfig.json": { extends: join(root, "tsconfig.base.json") },
  })
  expect(await tsc(["--noEmit"], { cwd })).toMatchObject({ status: 0, output: "" })
})
