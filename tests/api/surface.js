// Reads built declarations with TypeScript 5, whose compiler API is stable.
import { join } from "node:path"
import ts from "typescript-5"
import { root } from "../support.js"

export const LIST_PATH = join(root, "tests/api/public-api.txt")

const HEADER = "// The public API, compared by the tests. To update it: npm run update:api"

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed })
const isOurs = (node) => !node.getSourceFile().fileName.includes("/node_modules/")
const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node)
const isTopLevel = (node) =>
  isOurs(node) && !!node.parent && ts.isSourceFile(statementOf(node).parent)
const byName = (a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0)

const isHidden = (member) =>
  (member.name && ts.isPrivateIdentifier(member.name)) ||
  ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private

function print(symbol) {
  return symbol.declarations
    .map((node) =>
      printer.printNode(ts.EmitHint.Unspecified, statementOf(node), node.getSourceFile()),
    )
    .map((text) =>
      text.replace(/^(export )?(declare )?/, "").replace(/^ +(#private|private ).*\n/gm, ""),
    )
    .join("\n")
}

/** The named members of a class, an interface, or an alias of an object type. */
function membersOf(node) {
  const members = ts.isTypeAliasDeclaration(node) ? node.type.members : node.members
  return (members ?? []).filter((member) => member.name && !isHidden(member))
}

/** The first sentence of a symbol's doc comment, on one line. */
function summaryOf(symbol, checker) {
  const comment = ts.displayPartsToString(symbol.getDocumentationComment(checker))
  const text = comment.replace(/\{@link ([^}\s]+)\s*\}/g, "`$1`").replace(/\s+/g, " ")
  return /^(?:`[^`]*`|[^`])*?\.(?= |$)/.exec(text)?.[0] ?? text
}

/**
 * `text` lists each entry's exports, and then the types that they mention and no entry exports,
 * since a change to those reaches users too. `undocumented` names what has an empty tooltip.
 * `exports` describes each export for the manual.
 */
export function readSurface(entries) {
  const options = { module: ts.ModuleKind.NodeNext, types: [], noLib: true }
  const program = ts.createProgram(
    entries.map((entry) => entry.types),
    options,
  )
  const checker = program.getTypeChecker()
  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  const isDocumented = (symbol) => symbol.getDocumentationComment(checker).length > 0

  const exported = new Set()
  const exports = []
  const sections = entries.map(({ specifier, types }) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(types))
    const blocks = checker
      .getExportsOfModule(module)
      .sort(byName)
      .map((alias) => {
        const symbol = resolve(alias)
        exported.add(symbol)
        if (alias.name !== symbol.name) return `export { ${symbol.name} as ${alias.name} };`
        exports.push({
          specifier,
          name: symbol.name,
          isValue: !!(symbol.flags & ts.SymbolFlags.Value),
          file: symbol.declarations[0].getSourceFile().fileName,
          summary: summaryOf(symbol, checker),
        })
        const isTypeOnly =
          symbol.flags & ts.SymbolFlags.Value &&
          alias.declarations.some(ts.isTypeOnlyImportOrExportDeclaration)
        return `${isTypeOnly ? "// As a type only\n" : ""}export ${print(symbol)}`
      })
    return [`// ===== ${specifier}`, ...blocks]
  })

  // A Set's loop also visits what is added during it.
  const reached = new Set(exported)
  const follow = (node) => {
    const found = ts.isIdentifier(node) && checker.getSymbolAtLocation(node)
    if (found && resolve(found).declarations?.some(isTopLevel)) reached.add(resolve(found))
    ts.forEachChild(node, follow)
  }
  for (const symbol of reached) symbol.declarations.forEach(follow)
  const mentioned = [...reached].filter((symbol) => !exported.has(symbol)).sort(byName)
  sections.push(["// ===== Mentioned above, and not exported", ...mentioned.map(print)])

  const undocumented = [...exported]
    .filter((symbol) => !isDocumented(symbol))
    .map(({ name }) => name)
  for (const symbol of reached) {
    for (const { name } of symbol.declarations.flatMap(membersOf)) {
      const member = name.parent.symbol
      if (!isDocumented(member)) undocumented.push(`${symbol.name}.${name.getText()}`)
    }
  }
  return {
    exports,
    text: [HEADER, ...sections.flat()].join("\n\n") + "\n",
    undocumented: [...new Set(undocumented)],
  }
}
