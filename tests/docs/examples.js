// Turns a page's blocks into modules, in which each line of code keeps its line number.
import { join } from "node:path"
import { formatWithOptions } from "node:util"
import { tsc, writeFiles } from "../support.js"

const CHECKED_LOG = /\bconsole\.log\(.*?\)[,;]? \/\/ (.*)$/

const isCode = (block) => block.language === "ts" || block.language === "tsx"

function moduleOf(blocks) {
  const lines = []
  for (const block of blocks) block.lines.forEach((line, i) => (lines[block.start + i] = line))
  return Array.from(lines, (line) => line ?? "").join("\n")
}

/** The page's named files as they stand at the end of a section. */
function namedFiles(page, section = Infinity) {
  const blocks = page.blocks.filter((block) => block.file && block.section <= section)
  return Object.fromEntries(blocks.map((block) => [block.file, moduleOf([block])]))
}

function joinedFile(page) {
  const blocks = page.blocks.filter((block) => isCode(block) && !block.file)
  if (blocks.length === 0) return {}
  const extension = blocks.some((block) => block.language === "tsx") ? "tsx" : "ts"
  return { [`page.${extension}`]: moduleOf(blocks) }
}

export const hasExamples = (page) => page.blocks.some(isCode)

export const isCompileOnly = (page) => page.prose.some((line) => /<!--\s*compile-only\b/.test(line))

/** Checks all pages in one run of the compiler, and resolves to a list of errors for each. */
export async function typeErrors(pages, folder) {
  pages.forEach((page, index) => {
    const sections = [...new Set(page.blocks.filter((b) => b.file).map((b) => b.section))]
    for (const section of sections.slice(0, -1)) {
      writeFiles(join(folder, `${index}/${section}`), namedFiles(page, section))
    }
    writeFiles(join(folder, `${index}/last`), { ...namedFiles(page), ...joinedFile(page) })
  })
  const compilerOptions = {
    target: "ES2022",
    lib: ["ES2023", "DOM"],
    module: "Preserve",
    moduleDetection: "force",
    types: ["node", "vite/client"],
    jsx: "react-jsx",
    strict: true,
    noUncheckedIndexedAccess: true,
    verbatimModuleSyntax: true,
    allowImportingTsExtensions: true,
    skipLibCheck: true,
    noEmit: true,
  }
  const include = ["**/*.ts", "**/*.tsx"]
  writeFiles(folder, { "tsconfig.json": { compilerOptions, include }, "empty.ts": "" })

  const { status, output } = await tsc([], { cwd: folder })
  const errors = pages.map(() => new Set())
  for (const error of status === 0 ? [] : output.trim().split(/\n(?=\S)/)) {
    const [, index, line, message] = /^(\d+)\/[^(]+\((\d+),\d+\): (.*)/s.exec(error) ?? []
    if (!message) throw new Error(`The compiler failed outside the examples:\n${output}`)
    errors[index].add(`${pages[index].path}:${line}: ${message}`)
  }
  return errors.map((set) => [...set])
}

/** Runs a page. Resolves to a function that lists the lines that have not printed their comment. */
export async function runExamples(page, folder) {
  const logs = []
  const files = { ...namedFiles(page), ...joinedFile(page) }
  const entries = new Set(Object.keys(files).filter((name) => /^page\.|\.test\.tsx?$/.test(name)))

  // Each checked line prints to a list of its own, so that the order of printing does not matter.
  const printers = (globalThis.examplePrinters ??= [])
  for (const name of Object.keys(files).filter((name) => /\.tsx?$/.test(name))) {
    const lines = files[name].split("\n").map((line, index) => {
      const expected = CHECKED_LOG.exec(line)?.[1].trim()
      if (expected === undefined) return line
      const printed = []
      logs.push({ line: index + 1, expected, printed })
      entries.add(name)
      printers.push((...args) => printed.push(formatWithOptions({ breakLength: 200 }, ...args)))
      return line.replace("console.log(", `globalThis.examplePrinters[${printers.length - 1}](`)
    })
    files[name] = lines.join("\n")
  }
  writeFiles(folder, files)
  for (const name of entries) await import(/* @vite-ignore */ join(folder, name))

  return () =>
    logs
      .filter(({ expected, printed }) => printed.join(", ") !== expected)
      .map(({ line, expected, printed }) => {
        const actual = printed.length > 0 ? printed.join(", ") : "nothing"
        return `${page.path}:${line}: printed ${actual}, but the comment says ${expected}`
      })
}
