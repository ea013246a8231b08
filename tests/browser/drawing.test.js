// What the views put on screen, by pixels, on both of three's renderers and older versions too.
import { fileURLToPath } from "node:url"
import { chromium } from "playwright-core"
import { build } from "vite"
import { afterAll, beforeAll, describe, expect, test } from "vitest"
import { launchOptions } from "../../scripts/chromium.js"

const pathOf = (path) => fileURLToPath(new URL(path, import.meta.url))

/** What r3f and the software renderer say about themselves, whatever the page. */
const NOT_OURS = /THREE\.Clock|GPU stall due to ReadPixels|Context Lost|Device Lost/

const ON_BOTH = {
  growth: ["black", "white", "red", "white", "black", "red blue", "red blue", "red", "black green"],
  filling: ["white", "white", "white", "white"],
  columns: ["white black", "black white"],
  mirror: ["white red", "black red", "red black"],
  transparency: ["red", "green", "blue"],
  model: [
    "green red blue",
    "blue red green",
    "black black black",
    3,
    "green red blue",
    "green red black",
  ],
  attributes: ["black", "red red", "blue blue", "yellow yellow"],
  shadows: ["black black black white", "black black black white"],
}
/** drei is written for this renderer. */
const ON_WEBGL = {
  outlines: ["white red green red", "white red"],
  renderTexture: ["red blue", "red blue black"],
  html: [2],
  view: ["red", 1],
}

async function bundle(three) {
  const { output } = await build({
    configFile: false,
    logLevel: "error",
    define: { "process.env.NODE_ENV": '"production"' },
    oxc: { jsx: { development: false } },
    resolve: {
      alias: [
        { find: /^three$/, replacement: `${three}/build/three.module.js` },
        { find: /^three\/(webgpu|tsl)$/, replacement: `${three}/build/three.$1.js` },
        { find: /^three\/addons/, replacement: `${three}/examples/jsm` },
      ],
    },
    build: {
      write: false,
      minify: false,
      rolldownOptions: { input: pathOf("drawing/scenes.jsx"), output: { codeSplitting: false } },
    },
  })
  return output[0].code
}

let browser
beforeAll(async () => void (browser = await chromium.launch(launchOptions())), 60_000)
afterAll(() => browser?.close())

describe.each(["three"])("%s", (three) => {
  let page
  const problems = []
  beforeAll(async () => {
    page = await browser.newPage({ viewport: { width: 64, height: 64 } })
    page.on("pageerror", (error) => problems.push(error.stack))
    page.on("console", (message) => {
      const isProblem = ["error", "warning"].includes(message.type())
      if (isProblem && !NOT_OURS.test(message.text())) problems.push(message.text())
    })
    // three 0.182 cannot be imported in a page without WebGPU, unless it finds these constants.
    await page.evaluate("self.GPUShaderStage ??= { VERTEX: 1, FRAGMENT: 2, COMPUTE: 4 }")
    await page.addScriptTag({
      type: "module",
      content: await bundle(pathOf(`../node_modules/${three}`)),
    })
    await page.waitForFunction(() => window.play).catch(() => expect.fail(problems.join("\n")))
    return () => page.context().close()
  }, 120_000)

  describe.each([
    ["WebGLRenderer", { ...ON_BOTH, ...ON_WEBGL }],
    ["WebGPURenderer", ON_BOTH],
  ])("%s", (renderer, scenes) => {
    test.each(Object.entries(scenes))("%s", async (name, expected) => {
      const seen = await page.evaluate((args) => window.play(...args), [name, renderer])
      expect({ seen, problems: problems.splice(0) }).toEqual({ seen: expected, problems: [] })
    })
  })
})
