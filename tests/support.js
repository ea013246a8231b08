import { execFile } from "node:child_process"
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { root } from "../scripts/markdown.js"

export { root }

// Commands run as from a user's shell: pnpm's settings and its NODE_PATH would lead into the checkout.
const isInherited = (name) =>
  /^p?npm_|^NODE_(PATH|ENV)$/i.test(name)
    ? /(:|config_)registry|proxy|cache|cafile|userconfig/i.test(name)
    : true
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => isInherited(name))),
  NO_COLOR: "1",
}

/** Resolves to the exit status and all that was printed, whether the command fails or not. */
export function run(command, args, options) {
  return new Promise((resolve) => {
    execFile(command, args, { maxBuffer: 2 ** 26, ...options, env }, (error, stdout, stderr) => {
      const output = stdout + stderr
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, output })
    })
  })
}

export function tsc(args, { cwd }) {
  const program = join(root, "tests/node_modules/typescript/bin/tsc")
  return run(process.execPath, [program, "--pretty", "false", ...args], { cwd })
}

/** A new folder from which imports find this package's dependencies. The caller removes it. */
export function scratchFolder() {
  const parent = join(root, "tests/.scratch")
  mkdirSync(parent, { recursive: true })
  return mkdtempSync(join(parent, "run-"))
}

/** Writes `{ path: text }` under a folder. What is not text is written as JSON. */
export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(
      join(folder, path),
      typeof content === "string" ? content : JSON.stringify(content, null, 2),
    )
  }
}

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"))

export const packages = ["core", "react", "net"].map((name) => {
  const folder = join(root, "packages", name)
  return { folder, ...readJson(folder, "package.json") }
})

/** The versions of these dependencies that a folder of the checkout has installed, by name. */
export function testedVersions(names, folder = join(root, "tests")) {
  const version = (name) => readJson(folder, "node_modules", name, "package.json").version
  return Object.fromEntries(names.map((name) => [name, version(name)]))
}

/** Every module that a user can import, with its built declarations and code. */
export const entries = packages.flatMap(({ name, folder, exports }) =>
  Object.entries(exports)
    .filter(([path, target]) => target.import && path !== "./internal")
    .map(([path, target]) => ({
      specifier: name + path.slice(1),
      types: join(folder, target.import.replace(/js$/, "d.ts")),
      code: join(folder, target.import),
    })),
)

/** Runs a command that has to succeed, and resolves to its standard output. */
export async function succeed(command, args, options) {
  const { status, stdout, output } = await run(command, args, options)
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} ended with ${status}:\n${output}`)
  return stdout
}

/** Runs the pinned pnpm, which need not be installed. */
export function pnpm(args, options) {
  const { packageManager } = readJson(root, "package.json")
  return run("npx", ["-y", "--prefer-offline", packageManager, ...args], options)
}

/** Packs the packages as they are built now, and resolves to the paths of their tarballs. */
export async function pack(destination) {
  const flags = ["--config.ignore-scripts=true", "--pack-destination", destination]
  const { status, output } = await pnpm(["--filter", "./packages/*", "pack", ...flags], {
    cwd: root,
  })
  if (status !== 0) throw new Error(`Packing failed:\n${output}`)
  return packages.map(({ name, version }) =>
    join(destination, `${name.slice(1).replace("/", "-")}-${version}.tgz`),
  )
}
