// What the views put on screen, by pixels, on both of three's renderers.
import { createServer } from "node:http"
import { fileURLToPath } from "node:url"
import { chromium } from "playwright-core"
import { build } from "vite"
import { beforeAll, describe, expect, test } from "vitest"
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

/** Each number is how many pixels differ from those of clones. Some scenes end with other facts. */
const LIKE_CLONES = {
  clips: [0, 0, 0, 0, 0],
  fade: [0, 0],
  restPose: [0],
  patchedMaterial: [0, 0],
  manyAttributes: [0],
  largeCrowd: [0, 0, { isCulled: true }],
  pointShadows: [0],
  levelsOfDetail: [0, 0],
  mirror: [0],
  glass: [0],
  innerInstances: [0],
  renderOrder: [0],
}
const LIKE_CLONES_ON_WEBGL = { customDepthMaterial: [0], outlines: [0, 0] }

async function bundle() {
  const { output } = await build({
    configFile: false,
    logLevel: "error",
    define: { "process.env.NODE_ENV": '"production"' },
    oxc: { jsx: { development: false } },
    build: {
      write: false,
      minify: false,
      rolldownOptions: { input: pathOf("drawing/page.js"), output: { codeSplitting: false } },
    },
  })
  return output[0].code
}

let page
const problems = []

beforeAll(async () => {
  // WebGPU needs a secure context, which a blank page is not.
  const server = createServer((_, response) => {
    response.setHeader("Content-Type", "text/html")
    response.end('<!doctype html><link rel="icon" href="data:,">')
  })
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve))
  const options = launchOptions()
  options.args.push(
    "--enable-unsafe-webgpu",
    "--use-webgpu-adapter=swiftshader",
    "--enable-features=Vulkan",
    "--use-vulkan=swiftshader",
  )
  const browser = await chromium.launch(options)
  page = await browser.newPage({ viewport: { width: 64, height: 64 } })
  page.on("pageerror", (error) => problems.push(error.stack))
  page.on("console", (message) => {
    const isProblem = ["error", "warning"].includes(message.type())
    if (isProblem && !NOT_OURS.test(message.text())) problems.push(message.text())
  })
  await page.goto(`http://127.0.0.1:${server.address().port}`)
  await page.addScriptTag({ type: "module", content: await bundle() })
  await page.waitForFunction(() => window.play).catch(() => expect.fail(problems.join("\n")))
  return async () => {
    await browser.close()
    server.close()
  }
}, 120_000)

describe.each(["WebGLRenderer", "WebGPURenderer", "WebGPU's fallback"])("%s", (renderer) => {
  const isWebGL = renderer === "WebGLRenderer"
  const check = (kind) => async (name, expected) => {
    const seen = await page.evaluate((args) => window.play(...args), [kind, name, renderer])
    expect({ seen, problems: problems.splice(0) }).toEqual({ seen: expected, problems: [] })
  }
  test.each(Object.entries({ ...ON_BOTH, ...(isWebGL && ON_WEBGL) }))("%s", check("colors"))
  test.each(Object.entries({ ...LIKE_CLONES, ...(isWebGL && LIKE_CLONES_ON_WEBGL) }))(
    "like clones: %s",
    check("clones"),
  )
})
