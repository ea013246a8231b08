// Builds the package in the current folder: ES modules in dist/, and CommonJS in dist/cjs/ for tools
// that can load nothing else, such as Jest. Node and bundlers get the ES modules, also for `require`.
import { spawnSync } from "node:child_process"
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { createRequire } from "node:module"
import { join, posix } from "node:path"
import { inlineCss } from "./inline-css.js"

const compiler = join(
  createRequire(import.meta.url).resolve("typescript/package.json"),
  "../bin/tsc",
)

function tsc(args) {
  const { status } = spawnSync(process.execPath, [compiler, ...args.split(" ")], {
    stdio: "inherit",
  })
  if (status !== 0) process.exit(status ?? 1)
}

tsc("-b")
rmSync("dist/cjs", { recursive: true, force: true })

// tsc leaves the output of a deleted source where it would be packed.
for (const path of readdirSync("dist", { recursive: true })) {
  const stem = /^(.*)\.(?:js|d\.ts)(?:\.map)?$/.exec(path)?.[1]
  if (stem && ![".ts", ".tsx"].some((extension) => existsSync(join("src", stem + extension)))) {
    rmSync(join("dist", path))
  }
}

tsc(
  "-p . --outDir dist/cjs --module commonjs --moduleResolution bundler --verbatimModuleSyntax false " +
    "--composite false --incremental false --declaration false --declarationMap false --noCheck",
)
inlineCss(".")
writeFileSync("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n')

// Each entry's types lead to those of its ES module, so that a program sees one `World` in both.
for (const entry of Object.values(JSON.parse(readFileSync("package.json", "utf8")).exports)) {
  if (!entry.import) continue
  const from = posix.relative(posix.dirname(entry.default), entry.import)
  const names = / as default\b/.test(readFileSync(entry.import, "utf8"))
    ? ["*", "{ default }"]
    : ["*"]
  const lines = names.map((name) => `export ${name} from "${from}"\n`)
  writeFileSync(entry.default.replace(/js$/, "d.ts"), lines.join(""))
}
