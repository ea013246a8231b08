// Run in a package after tsc, which leaves the output of a deleted source where it would be packed.
import { existsSync, readdirSync, rmSync } from "node:fs"
import { join } from "node:path"

for (const path of readdirSync("dist", { recursive: true })) {
  const stem = /^(.*)\.(?:js|d\.ts)(?:\.map)?$/.exec(path)?.[1]
  if (stem && ![".ts", ".tsx"].some((extension) => existsSync(join("src", stem + extension)))) {
    rmSync(join("dist", path))
  }
}
