import { sortBy } from "@troupe-ecs/core"
import fc from "fast-check"
import { useEffect } from "react"
import { renderToString } from "react-dom/server"
import { expect, test } from "vitest"
import { change, HIDERS, mount, setUp } from "../support/index.jsx"

const byRank = (entity) => entity.rank
const nameOf = (entity) => entity.name

function scene(names) {
  const api = setUp(Array.from(names, (name, rank) => ({ name, rank })))
  const counts = { renders: 0, mounts: 0 }
  const count = (key) => {
    counts[key]++
  }
  function Row({ entity }) {
    "use no memo"
    count("renders")
    useEffect(() => count("mounts"), [])
    return <p>{entity.name}</p>
  }
  const take = () => [{ ...counts }, Object.assign(counts, { renders: 0, mounts: 0 })][0]
  return { ...api, Row, take, ranking: sortBy(api.world.with("rank"), byRank) }
}

test("a row that moves keeps its node, and no row renders", async () => {
  const { world, Entities, Row, take, ranking } = scene("a".repeat(99) + "z")
  const view = await mount(<Entities in={ranking} as={Row} />)
  const node = view.container.lastChild
  take()
  await change(() => world.update(world.entities[99], "rank", -1))
  expect(view.container.firstChild).toBe(node)
  expect(take()).toEqual({ renders: 0, mounts: 0 })
})

test("useEntities renders for a new order, and not for a key that leaves it as it was", async () => {
  const { world, useEntities, ranking } = scene("abc")
  const lists = []
  function Names() {
    const list = useEntities(ranking)
    useEffect(() => void lists.push(list.map(nameOf).join("") + list.first.name))
    return null
  }
  await mount(<Names />)
  await change(() => world.update(world.first, "rank", 0.5))
  await change(() => world.update(world.first, "rank", 1.5))
  expect(lists).toEqual(["abca", "bacb"])
})

test("a list that is sorted in the render, by a prop, keeps its rows", async () => {
  const { world, Entities, Row, take } = scene("abc")
  const app = (sign) => <Entities in={sortBy(world, (e) => sign * e.rank)} as={Row} />
  const view = await mount(app(1))
  take()
  await view.rerender(app(-1))
  await change(() => world.add({ name: "d", rank: 1.5 }))
  expect([view.text(), take()]).toEqual(["cdba", { renders: 1, mounts: 1 }])
  expect(renderToString(app(-1))).toBe("<p>c</p><p>d</p><p>b</p><p>a</p>")
})

test.each(Object.entries(HIDERS))(
  "rows equal the list through any changes, also while %s hides it",
  async (_, Hider) => {
    const step = fc.tuple(fc.nat(4), fc.nat(5), fc.nat(9))
    const frames = fc.array(fc.tuple(fc.boolean(), fc.array(step, { maxLength: 4 })))
    const property = fc.asyncProperty(frames, async (frames) => {
      const { world, Entities, ranking } = scene("abcdef")
      const cast = world.entities.map((entity) => ({ entity, id: world.id(entity) }))
      const list = (
        <Entities in={ranking}>{(e) => <p title={e.rank.toFixed()}>{e.name}</p>}</Entities>
      )
      const view = await mount(<Hider>{list}</Hider>)
      for (const [hidden, steps] of frames) {
        await view.rerender(<Hider hidden={hidden}>{list}</Hider>)
        await change(() => {
          for (const [kind, who, rank] of steps) {
            const { entity } = cast[who]
            if (kind === 0) world.remove(entity)
            else if (kind === 1) world.add(entity)
            else if (kind === 2) world.removeComponent(entity, "rank")
            else if (kind === 3) world.update(entity, "rank", rank)
            else if (!world.has(entity)) world.reinsert([cast[who]])
          }
        })
        await view.rerender(<Hider>{list}</Hider>)
        expect(view.text()).toBe(ranking.entities.map(nameOf).join(""))
      }
      await view.unmount()
    })
    await fc.assert(property, { seed: 7, numRuns: 25 })
  },
)
