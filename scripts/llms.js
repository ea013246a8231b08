// Writes llms.txt: the README and the whole manual in one file.
import { writeFileSync } from "node:fs"
import { join, posix } from "node:path"
import { fileURLToPath } from "node:url"
import { pagePaths, readPage, root } from "./markdown.js"

/** A page with its links made relative to the root, and without the padding of its tables. */
function flatten({ path, lines, prose }) {
  const rebase = (link) =>
    link.startsWith("#") ? path + link : posix.join(posix.dirname(path), link)
  const flat = lines.map((line, index) => {
    if (!prose[index]) return line
    const linked = line.replace(/`[^`]*`|\]\((?![a-z]+:)([^)\s]+)\)/g, (text, link) =>
      link ? `](${rebase(link)})` : text,
    )
    return line.startsWith("|") ? linked.replace(/ {2,}/g, " ").replace(/-{4,}/g, "---") : linked
  })
  return flat
    .join("\n")
    .replace(/^<!--\s*compile-only.*-->\n+/m, "")
    .trim()
}

export function llmsText() {
  const pages = pagePaths()
    .filter((path) => path === "README.md" || path.startsWith("docs/"))
    .map(readPage)
  const readme = pages.find(({ path }) => path === "README.md")
  const manual = pages.filter((page) => page !== readme)

  // The README lists the pages in the order in which they are best read.
  const opening = readme ? flatten(readme) : ""
  const listing = opening
    .split("\n")
    .filter((line) => line.startsWith("|"))
    .join("\n")
  const place = ({ path }) => (listing + path).indexOf(path)
  manual.sort((a, b) => place(a) - place(b))
  const parts = manual.map((page) => `<!-- ${page.path} -->\n\n${flatten(page)}`)
  return [opening, ...parts].join("\n\n").trim() + "\n"
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  writeFileSync(join(root, "llms.txt"), llmsText())
