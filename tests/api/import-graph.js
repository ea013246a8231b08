// Reads which source file imports which, and judges that by an order of folders.
import { readdirSync, readFileSync } from "node:fs"
import { join, posix } from "node:path"
import ts from "typescript-5"

const stemOf = (path) => path.replace(/\.[jt]sx?$/, "")

/** The text of each source file under a folder, by its path from there. */
export function readSources(folder) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) => /\.tsx?$/.test(path))
  return Object.fromEntries(
    paths.map((path) => [path.replaceAll("\\", "/"), readFileSync(join(folder, path), "utf8")]),
  )
}

/** Each relative import, in any form, as `{ from, to, isType }`. The paths have no extension. */
function importsOf(sources) {
  const imports = []
  for (const [path, text] of Object.entries(sources)) {
    const visit = (node) => {
      const isCall = node.expression?.kind === ts.SyntaxKind.ImportKeyword
      const name = node.moduleSpecifier ?? (isCall ? node.arguments[0] : node.argument?.literal)
      if (name?.text?.startsWith(".")) {
        const isType = ts.isImportTypeNode(node) || (node.importClause ?? node).isTypeOnly
        const to = posix.join(posix.dirname(path), name.text)
        imports.push({ from: stemOf(path), to: stemOf(to), isType })
      }
      ts.forEachChild(node, visit)
    }
    visit(ts.createSourceFile(path, text, ts.ScriptTarget.Latest))
  }
  return imports
}

/** The place of a file or folder in its folder's order. */
function rankIn(order, name) {
  const rank = order.findIndex((line) => line.split(" ").includes(name))
  return rank < 0 ? Infinity : rank
}

function unlistedFolders(sources, orders) {
  return Object.keys(sources).flatMap((path) => {
    const folders = path.split("/").slice(0, -1)
    return folders.flatMap((name, depth) =>
      rankIn(orders[folders.slice(0, depth).join("/")] ?? [], name) === Infinity
        ? [`${folders.slice(0, depth + 1).join("/")}/ has no place in the order`]
        : [],
    )
  })
}

function upwardImports(imports, orders, typesMayLoopIn) {
  return imports.flatMap(({ from, to, isType }) => {
    const [a, b] = [from.split("/"), to.split("/")]
    const depth = a.findIndex((part, index) => part !== b[index])
    const folder = a.slice(0, depth).join("/")
    if (isType && folder === typesMayLoopIn) return []
    const order = orders[folder] ?? []
    const loose = rankIn(order, "*")
    const [own, other] = [a, b]
      .map((parts) => rankIn(order, parts[depth]))
      .map((rank) => (rank === Infinity ? loose : rank))
    return own > other || (own === loose && other === loose) ? [] : [`${from} may not import ${to}`]
  })
}

/** The chains of files that load one another. Types are left out, since they load nothing. */
function cycles(imports) {
  const found = []
  const done = new Set()
  const visit = (file, chain) => {
    if (chain.includes(file)) found.push([...chain.slice(chain.indexOf(file)), file].join(" → "))
    else if (!done.has(file)) {
      for (const { from, to, isType } of imports) {
        if (from === file && !isType) visit(to, [...chain, file])
      }
      done.add(file)
    }
  }
  for (const { from } of imports) visit(from, [])
  return found
}

/** All that is wrong with a package's imports. `orders` has the order of each folder with folders. */
export function violations(sources, orders, typesMayLoopIn) {
  const imports = importsOf(sources)
  return [
    ...new Set(unlistedFolders(sources, orders)),
    ...upwardImports(imports, orders, typesMayLoopIn),
    ...cycles(imports),
  ]
}
