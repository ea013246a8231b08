// Jest, with no configuration, in a new app that has installed the tarballs.
import { mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { afterAll, expect, test } from "vitest"
import { entries, pack, run, succeed, testedVersions, writeFiles } from "../support.js"

const TIMEOUT = 600_000

const EDITOR = "@troupe-ecs/react/scene-editor"
const loadAsTheyAre = entries
  .map(({ specifier }) => specifier)
  .filter((name) => !name.endsWith("/colyseus") && name !== EDITOR)

/** The scene editor uses one of three's addons, which are ES modules in every version. */
const TRANSFORMING_THREE = {
  testMatch: ["**/editor.js"],
  transformIgnorePatterns: ["/node_modules/(?!three/examples/)"],
  transform: {
    "\\.js$": ["babel-jest", { plugins: ["@babel/plugin-transform-modules-commonjs"] }],
  },
}

const SUITE = `
const { createElement } = require("react")
const { renderToStaticMarkup } = require("react-dom/server")
const { World } = require("@troupe-ecs/core")
const { createReactAPI } = require("@troupe-ecs/react")

test("a list renders", () => {
  const { world, Entities } = createReactAPI(new World([{ name: "orc" }]))
  expect(renderToStaticMarkup(createElement(Entities, { in: world }, (e) => e.name))).toBe("orc")
})

test.each(${JSON.stringify(loadAsTheyAre)})("%s loads", (name) => {
  expect(Object.keys(require(name))).not.toEqual([])
})`

const app = mkdtempSync(join(tmpdir(), "troupe-jest-"))
afterAll(() => rmSync(app, { recursive: true }), TIMEOUT)

test("Jest loads the packages", { timeout: TIMEOUT }, async () => {
  const libraries = testedVersions(["react", "react-dom", "@react-three/fiber"])
  // The latest three has no CommonJS build of its own.
  libraries.three = "0.178.0"
  libraries["@babel/plugin-transform-modules-commonjs"] = "7.27.1"
  writeFiles(app, {
    "package.json": { private: true, dependencies: { ...libraries, jest: "30.5.2" } },
    "game.test.js": SUITE,
    "editor.js": `test("it loads", () => expect(require("${EDITOR}").SceneEditor).toBeDefined())`,
    "editor.json": TRANSFORMING_THREE,
  })
  const flags = ["--no-audit", "--prefer-offline", "--ignore-scripts"]
  await succeed("npm", ["install", ...flags, ...(await pack(app))], { cwd: app })
  for (const config of [[], ["--config", "editor.json"]]) {
    const { status, output } = await run("npx", ["jest", "--no-watchman", ...config], { cwd: app })
    expect(status, output).toBe(0)
  }
})
