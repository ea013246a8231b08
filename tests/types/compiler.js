import { relative } from "node:path"
import ts from "typescript-5"
import { root } from "../support.js"

// Parsing React's and three's declarations takes most of a run, so it is done once.
const parsed = new Map()

/** Checks files, and the built declarations that they load, with the oldest TypeScript supported. */
export function checkWithTypeScript5(files, extraOptions) {
  const options = {
    target: ts.ScriptTarget.ES2022,
    lib: ["lib.es2023.d.ts", "lib.dom.d.ts"],
    module: ts.ModuleKind.NodeNext,
    jsx: ts.JsxEmit.ReactJSX,
    types: [],
    strict: true,
    noUncheckedIndexedAccess: true,
    noEmit: true,
    ...extraOptions,
  }
  const host = ts.createCompilerHost(options)
  const getSourceFile = (path, ...rest) => {
    if (!parsed.has(path)) parsed.set(path, host.getSourceFile(path, ...rest))
    return parsed.get(path)
  }
  const program = ts.createProgram(files, options, { ...host, getSourceFile })
  const errorsIn = (file) =>
    ts.getPreEmitDiagnostics(program, file).map(({ start, messageText }) => {
      const line = file.getLineAndCharacterOfPosition(start ?? 0).line + 1
      return `${relative(root, file.fileName)}:${line}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`
    })
  const ours = program.getSourceFiles().filter((file) => !file.fileName.includes("/node_modules/"))
  if (ours.length < files.length)
    throw new Error(`Not all of these were found: ${files.join(", ")}`)
  return { errors: ours.flatMap(errorsIn), instantiations: program.getInstantiationCount() }
}
