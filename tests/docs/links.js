import { existsSync } from "node:fs"
import { join, posix } from "node:path"
import { readPage } from "../../scripts/markdown.js"
import { root } from "../support.js"

const LINK = /\]\(<?([^)\s>]+)|^\[[^\]^]+\]:\s+(\S+)|\b(?:href|src)="([^"]+)"/g

/** The anchors that GitHub gives a page's headings, and those that the page sets itself. */
function anchorsOf(page) {
  const anchors = new Set()
  for (const line of page.prose) {
    for (const [, id] of line.matchAll(/<a (?:id|name)="([^"]+)"/g)) anchors.add(id)
    const heading = /^#+ (.*)/.exec(line)?.[1]
    if (!heading) continue
    const slug = heading
      .replace(/\]\([^)]*\)/g, "")
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-")
    let anchor = slug
    for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${slug}-${repeat}`
    anchors.add(anchor)
  }
  return anchors
}

function leadsSomewhere(page, link) {
  if (/^[a-z]+:/.test(link)) return true
  const [file, anchor] = decodeURI(link).split("#")
  const path = file ? posix.join(posix.dirname(page.path), file) : page.path
  if (file && (path.startsWith("../") || !existsSync(join(root, path)))) return false
  if (!anchor || !path.endsWith(".md")) return true
  return anchorsOf(file ? readPage(path) : page).has(anchor)
}

/** The relative links of a page that lead to no file or no heading. */
export function brokenLinks(page) {
  return page.prose.flatMap((line, index) =>
    [...line.replace(/`[^`]*`/g, "").matchAll(LINK)]
      .map((match) => match[1] ?? match[2] ?? match[3])
      .filter((link) => !leadsSomewhere(page, link))
      .map((link) => `${page.path}:${index + 1}: ${link}`),
  )
}
