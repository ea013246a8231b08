// Turns each src/**/NAME.css of a package into the module dist/**/NAME.css.js, whose default export is
// its text. So a user's bundler needs no loader for it.
//
//   node scripts/inline-css.js packages/react
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { fileURLToPath } from "node:url"

const FORMS = {
  dist: (text) => `export default ${text}\n`,
  "dist/cjs": (text) => `exports.__esModule = true\nexports.default = ${text}\n`,
}

/** Writes the modules for the package in `folder`. */
export function inlineCss(folder) {
  for (const path of readdirSync(join(folder, "src"), { recursive: true, encoding: "utf8" })) {
    if (!path.endsWith(".css")) continue
    const text = JSON.stringify(readFileSync(join(folder, "src", path), "utf8"))
    for (const [out, moduleOf] of Object.entries(FORMS)) {
      const target = join(folder, out, `${path}.js`)
      mkdirSync(dirname(target), { recursive: true })
      writeFileSync(target, moduleOf(text))
    }
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) inlineCss(process.argv[2])
