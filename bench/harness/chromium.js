import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { createServer } from "node:http"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { chromium } from "playwright-core"
import { build } from "vite"
import { launchOptions } from "../../scripts/chromium.js"

/** Builds a scenario for production, and measures each of its cases in a page of its own. */
export async function openChromium(scenario) {
  const options = launchOptions()
  const folder = mkdtempSync(join(tmpdir(), "troupe-bench-"))
  await build({
    configFile: false,
    logLevel: "error",
    build: {
      outDir: folder,
      chunkSizeWarningLimit: Infinity,
      modulePreload: false,
      rolldownOptions: {
        input: fileURLToPath(new URL(`../scenarios/${scenario}.js`, import.meta.url)),
        preserveEntrySignatures: "strict",
        output: { entryFileNames: "scenario.js" },
      },
    },
  })
  writeFileSync(join(folder, "index.html"), '<!doctype html><link rel="icon" href="data:,">')

  const server = createServer(({ url }, response) => {
    // Isolation raises the resolution of performance.now() from 100 µs to 5 µs.
    response.setHeader("Cross-Origin-Opener-Policy", "same-origin")
    response.setHeader("Cross-Origin-Embedder-Policy", "require-corp")
    response.setHeader("Content-Type", url.endsWith(".js") ? "text/javascript" : "text/html")
    response.end(readFileSync(join(folder, url)))
  })
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve))
  const browser = await chromium.launch(options)

  return {
    name: `Chromium ${browser.version().split(".")[0]}`,
    async measure(key) {
      const page = await browser.newPage()
      await page.goto(`http://127.0.0.1:${server.address().port}/index.html`)
      const sample = await page.evaluate(
        async ([url, name]) => (await import(url)).cases[name](),
        ["/scenario.js", key],
      )
      await page.context().close()
      return sample
    },
    async close() {
      await browser.close()
      server.close()
      rmSync(folder, { recursive: true })
    },
  }
}
