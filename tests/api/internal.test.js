import { join } from "node:path"
import * as internal from "@troupe-ecs/core/internal"
import { expect, test } from "vitest"
import { root } from "../support.js"
import { readSources } from "./import-graph.js"

const IMPORT = /\{([^{}]*)\} from "@troupe-ecs\/core\/internal"/g

test("the core's internal entry exports only what the other packages import", () => {
  const imported = ["react", "net"]
    .flatMap((name) => Object.values(readSources(join(root, "packages", name, "src"))))
    .flatMap((text) => [...text.matchAll(IMPORT)].flatMap(([, names]) => names.match(/\w+/g)))
  expect(imported).toEqual(expect.arrayContaining(Object.keys(internal)))
})
