// Runs each package's own tests outside the checkout, on the lowest version of each peer that it declares.
import { cpSync, mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { basename, join } from "node:path"
import { minVersion } from "semver"
import { afterAll, expect, test } from "vitest"
import {
  pack,
  packages,
  readJson,
  root,
  run,
  succeed,
  testedVersions,
  writeFiles,
} from "../support.js"

const TIMEOUT = 900_000

const outside = mkdtempSync(join(tmpdir(), "troupe-peers-"))
afterAll(() => rmSync(outside, { recursive: true }), TIMEOUT)
const tarballs = await pack(outside)
cpSync(join(root, "tsconfig.base.json"), join(outside, "tsconfig.base.json"))
cpSync(join(root, "packages"), join(outside, "packages"), {
  recursive: true,
  filter: (path) => basename(path) !== "node_modules",
})

const isOurs = (name) => name.startsWith("@troupe-ecs/")

test.each(packages.filter(({ peerDependencies }) => peerDependencies))(
  "$name passes its tests on its lowest peers",
  { timeout: TIMEOUT },
  async ({ folder, ...manifest }) => {
    const cwd = join(outside, "packages", basename(folder))
    const tools = Object.keys(manifest.devDependencies)
    const lowest = Object.entries(manifest.peerDependencies)
      .filter(([name]) => !isOurs(name))
      .map(([name, range]) => [name, minVersion(range).version])
    const devDependencies = {
      ...testedVersions(
        tools.filter((name) => !isOurs(name)),
        folder,
      ),
      ...Object.fromEntries(lowest),
    }
    // React's two halves must be of one version.
    devDependencies["react-dom"] = devDependencies.react
    writeFiles(cwd, { "package.json": { ...manifest, devDependencies, peerDependencies: {} } })

    const ours = tarballs.filter((_, index) => tools.includes(packages[index].name))
    const flags = ["--no-audit", "--prefer-offline", "--ignore-scripts", "--legacy-peer-deps"]
    await succeed("npm", ["install", ...flags, ...ours], { cwd })
    const installed = (name) => readJson(cwd, "node_modules", name, "package.json").version
    expect(lowest.map(([name]) => [name, installed(name)])).toEqual(lowest)

    const { status, output } = await run("npm", ["test"], { cwd })
    expect(status, output).toBe(0)
  },
)
