// The compiler's count of instantiations stands for its time, and is the same on every machine.
import { rmSync } from "node:fs"
import { join } from "node:path"
import { afterAll, expect, test } from "vitest"
import { scratchFolder, writeFiles } from "../support.js"
import { checkWithTypeScript5 } from "./compiler.js"

const folder = scratchFolder()
afterAll(() => rmSync(folder, { recursive: true }))

const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("\n")

const system = (n, [a, b, c, d] = [0, 1, 2, 3].map((i) => `c${n * 4 + i}`)) => `
  const query${n} = world.with("${a}", "${b}").without("${c}").where((e) => e.${a}.${a} > 0)
  for (const e of query${n}) world.update(e, { ${d}: { ${d}: e.${b}.${b} } })
  const entity${n} = world.add({ ${a}: { ${a}: 1 }, ${b}: { ${b}: 2 } })
  world.addComponent(entity${n}, "${c}", { ${c}: entity${n}.${a}.${a} }).${c}.${c}++
  world.queue.removeComponent(entity${n}, "${b}")
  world.onComponentChanged("${d}").subscribe((_, value) => value?.${d})
  schema.prefab({ components: { ${a}: { ${a}: 3 } } }).spawn({ ${b}: { ${b}: 4 } }).${a}.${a}++
  export const View${n} = () => (
    <Entities in={query${n}}>
      {(e) => <Component name="${d}" data={{ ${d}: useEntityValue(e, (e) => e.${a}.${a}) ?? 0 }} />}
    </Entities>
  )
  // @ts-expect-error: the types have not given up and become any
  query${n}.first?.${d}.${d}`

/** The work for a game of 25 systems, whose entity type has this many components. */
function instantiations(components) {
  const name = `game-${components}.tsx`
  writeFiles(folder, {
    [name]: `
      import { createSchema, World } from "@troupe-ecs/core"
      import { createReactAPI } from "@troupe-ecs/react"
      type Entity = { parent?: Entity; ${lines(components, (i) => `c${i}?: { c${i}: number }`)} }
      const world = new World<Entity>()
      const schema = createSchema(world, { ${lines(components, (i) => `c${i}: { defaults: { c${i}: 0 } },`)} })
      const { Entities, Component, useEntityValue } = createReactAPI(world)
      ${lines(25, (n) => system(n))}`,
  })
  const { errors, instantiations } = checkWithTypeScript5([join(folder, name)], {
    skipLibCheck: true,
  })
  expect(errors).toEqual([])
  return instantiations
}

test("the types stay quick with 200 components, and their cost grows no faster than the number", () => {
  const count = instantiations(200)
  expect(count).toBeLessThan(400_000)
  expect(count).toBeLessThan(2 * instantiations(100))
})
