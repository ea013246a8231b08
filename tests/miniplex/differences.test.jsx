// @vitest-environment happy-dom
// Holds docs/miniplex.md to what both libraries do.
import { readFileSync } from "node:fs"
import { join } from "node:path"
import * as troupe from "@troupe-ecs/core"
import * as troupeReact from "@troupe-ecs/react"
import * as miniplex from "miniplex"
import * as miniplexReact from "miniplex-react"
import { act } from "react"
import { createRoot } from "react-dom/client"
import { expect, test } from "vitest"
import { root } from "../support.js"

globalThis.IS_REACT_ACT_ENVIRONMENT = true

const LIBRARIES = [
  { ...miniplex, ...miniplexReact },
  { ...troupe, ...troupeReact },
]

function namesOf(object) {
  if (!object || object === Object.prototype) return []
  return [...Object.getOwnPropertyNames(object), ...namesOf(Object.getPrototypeOf(object))]
}

test("the page names every export and member of miniplex that Troupe lacks", () => {
  const PRIVATE = /^_|^(entityPositions|entityToId|idToEntity|nextId)$/
  const [theirs, ours] = LIBRARIES.map((library) => {
    const world = new library.World()
    return [library, world, world.with("a"), world.onEntityAdded, library.createReactAPI(world)]
  })
  const lacking = theirs.flatMap((object, index) =>
    namesOf(object).filter((name) => !PRIVATE.test(name) && !(name in ours[index])),
  )
  const page = readFileSync(join(root, "docs/miniplex.md"), "utf8")
  const quoted = page.match(/`[^`\n]+`/g).flatMap((code) => code.match(/\w+/g))
  expect(lacking).toContain("connect")
  expect(lacking.filter((name) => !quoted.includes(name))).toEqual([])
})

/** Each case is what miniplex gives, what Troupe gives, and the program. */
const CASES = {
  "the order of a loop": [
    "cba",
    "abc",
    (world) => {
      for (const name of "abc") world.add({ name })
      return [...world].map(({ name }) => name).join("")
    },
  ],
  "an array of entities that is kept": [
    1,
    0,
    (world) => {
      const { entities } = world
      world.add({})
      return entities.length
    },
  ],
  "the key of a removed component": [
    false,
    true,
    (world) => {
      const entity = world.add({ a: 1 })
      world.removeComponent(entity, "a")
      return "a" in entity
    },
  ],
  "a first listener and present members": [
    1,
    0,
    (world) => {
      let heard = 0
      world.add({ a: 1 })
      world.with("a").onEntityAdded.subscribe(() => heard++)
      return heard
    },
  ],
  "has, during a removal": [
    true,
    false,
    (world) => {
      let has
      world.onEntityRemoved.subscribe((entity) => (has = world.has(entity)))
      world.remove(world.add({}))
      return has
    },
  ],
  "a removal inside a listener": [
    false,
    true,
    (world) => {
      let has
      const other = world.add({})
      world.onEntityAdded.subscribe(() => (has = world.has(world.remove(other))))
      world.add({})
      return has
    },
  ],
  "has, on an unread query": [false, true, (world) => world.with("a").has(world.add({ a: 1 }))],
  "the first id": [0, 1, (world) => world.id(world.add({}))],
  "an instance returned to update": [
    1,
    undefined,
    (world) =>
      world.update(
        world.add({}),
        () =>
          new (class {
            a = 1
          })(),
      ).a,
  ],
  "a Component without data": [
    null,
    true,
    (world, { Entity, Component }, show) => {
      show(
        <Entity>
          <Component name="a" />
        </Entity>,
      )
      return world.first.a
    },
  ],
  "a Component with falsy data": [
    null,
    0,
    (world, { Entity, Component }, show) => {
      show(
        <Entity>
          <Component name="a" data={0} />
        </Entity>,
      )
      return world.first.a
    },
  ],
  "a literal that is rendered again": [
    0,
    5,
    (world, { Entity, Component }, show) => {
      const tree = () => (
        <Entity>
          <Component name="a" data={{ x: 0 }} />
        </Entity>
      )
      show(tree())
      world.first.a.x = 5
      show(tree())
      return world.first.a.x
    },
  ],
  "the value from before a Component": [
    undefined,
    1,
    (world, { Entity, Component }, show) => {
      show(
        <Entity entity={world.add({ a: 1 })}>
          <Component name="a" data={2} />
        </Entity>,
      )
      show(null)
      return world.first.a
    },
  ],
  "a list of objects outside the world": [
    1,
    0,
    (world, { Entities }, show) => {
      const outsider = {}
      // miniplex keys its rows by id, and React warns of a row without a key.
      if (world instanceof miniplex.World) world.id = () => 0
      show(<Entities in={[outsider]} />)
      return world.size
    },
  ],
}

test.each(Object.entries(CASES))(
  "they differ as the page says on %s",
  (_, [theirs, ours, program]) => {
    const outcomes = LIBRARIES.map(({ World, createReactAPI }) => {
      const world = new World()
      const reactRoot = createRoot(document.createElement("div"))
      return program(world, createReactAPI(world), (tree) => act(() => reactRoot.render(tree)))
    })
    expect(outcomes).toEqual([theirs, ours])
  },
)
