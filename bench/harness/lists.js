// A list of r3f <group> rows in each library. A list has `add(n)`, `remove(entity)` and `element`.
import { createElement as h, memo } from "react"
import { openCanvas, settle } from "./canvas.js"
import { check, hash, time } from "./measure.js"

const group = (n) => h("group", { renderOrder: n })

function objectList(World, createReactAPI, rowProps) {
  const world = new World()
  return {
    add: (n) => world.add({ n }),
    remove: (entity) => world.remove(entity),
    element: h(createReactAPI(world).Entities, { in: world.with("n"), ...rowProps }),
  }
}

const children = (entity) => group(entity.n)

const LISTS = {
  async troupe() {
    const { World } = await import("@troupe-ecs/core")
    return objectList(World, (await import("@troupe-ecs/react")).createReactAPI, { children })
  },
  async miniplex() {
    const { World } = await import("miniplex")
    return objectList(World, (await import("miniplex-react")).createReactAPI, { children })
  },
  async koota() {
    const { createWorld, trait } = await import("koota")
    const { useQuery, WorldProvider } = await import("koota/react")
    const world = createWorld()
    const Numbered = trait({ n: 0 })
    const Row = memo(({ entity }) => group(entity.get(Numbered).n))
    const List = () => useQuery(Numbered).map((entity) => h(Row, { key: entity, entity }))
    return {
      add: (n) => world.spawn(Numbered({ n })),
      remove: (entity) => entity.destroy(),
      element: h(WorldProvider, { world }, h(List)),
    }
  },
}

async function fill(library, size) {
  const list = await LISTS[library]()
  const numbers = Array.from({ length: size }, (_, n) => n)
  const canvas = await openCanvas()
  const checkRows = () => {
    const sorted = (values) => values.toSorted((a, b) => a - b)
    check(sorted(canvas.scene.children.map((row) => row.renderOrder)), sorted(numbers))
  }
  return { list, numbers, entities: numbers.map(list.add), canvas, checkRows }
}

/** In each frame, `swaps` entities picked at random are replaced. `after` spawns go before. */
export async function swapRows(library, { size, swaps, after = 0 }) {
  const { list, numbers, entities, canvas, checkRows } = await fill(library, size)
  canvas.show(list.element)
  await settle()

  let next = size
  const swap = (count) =>
    canvas.commit(() => {
      for (let i = 0; i < count; i++, next++) {
        const at = hash(next) % size
        list.remove(entities[at])
        entities[at] = list.add((numbers[at] = next))
      }
    })
  for (let done = 0; done < after; done += size) swap(size)
  const { ms } = time(() => swap(swaps), { warmUp: 500 })
  checkRows()
  return { ms }
}

/** The first mount in a page, before the engine has warmed up, as a player meets it. */
export async function mountRows(library, size) {
  const { list, canvas, checkRows } = await fill(library, size)
  const start = performance.now()
  canvas.show(list.element)
  const ms = performance.now() - start
  checkRows()
  return { ms }
}
