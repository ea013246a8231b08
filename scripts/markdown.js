// Finds the project's Markdown pages, and takes them apart into prose and fenced blocks.
import { existsSync, readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"

export const root = join(fileURLToPath(import.meta.url), "../..")

/** The path of every page from the root, with forward slashes. */
export function pagePaths() {
  const docs = readdirSync(join(root, "docs"), { recursive: true })
    .filter((path) => path.endsWith(".md"))
    .map((path) => `docs/${path.replaceAll("\\", "/")}`)
  const packages = readdirSync(join(root, "packages")).map((name) => `packages/${name}/README.md`)
  return ["README.md", "CONTRIBUTING.md", ...packages, ...docs.sort()].filter((path) =>
    existsSync(join(root, path)),
  )
}

export const readPage = (path) => parsePage(path, readFileSync(join(root, path), "utf8"))

/**
 * `prose` holds the page's lines with those of fenced blocks left empty. A block's `start` is the
 * index of its first line of code, and `section` counts the `##` headings above it.
 */
export function parsePage(path, text) {
  const lines = text.split(/\r?\n/)
  const blocks = []
  let section = 0
  let fence
  const prose = lines.map((line, index) => {
    if (fence) {
      if (line.trim() === fence) fence = undefined
      else blocks.at(-1).lines.push(line)
      return ""
    }
    const opening = /^\s*(`{3,})(\w*)([^`]*)$/.exec(line)
    if (!opening) {
      if (line.startsWith("## ")) section++
      return line
    }
    fence = opening[1]
    const file = /title="([^"]+)"/.exec(opening[3])?.[1]
    blocks.push({ language: opening[2], file, section, start: index + 1, lines: [] })
    return ""
  })
  if (fence) throw new Error(`${path}:${blocks.at(-1).start}: this block is never closed`)
  return { path, lines, prose, blocks }
}
