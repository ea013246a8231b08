// Builds the package in the current folder: ES modules in dist/, and CommonJS in dist/cjs/ for tools
// that can load nothing else, such as Jest. Node and bundlers get the ES modules, also for `require`.
import { spawnSync } from "node:child_process"
import { existsSync, readdirSync, rmSync, writeFileSync } from "node:fs"
import { createRequire } from "node:module"
import { join } from "node:path"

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
writeFileSync("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n')
