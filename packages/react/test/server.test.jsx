import { Suspense } from "react"
import { renderToString } from "react-dom/server"
import { expect, test } from "vitest"
import { useOnEntityAdded } from "../src/index.js"
import { mount, setUp } from "./support/index.jsx"

function createApp() {
  const api = setUp([{ name: "a" }])
  const { world, Entity, Entities, Component, useEntities, useEntityValue, useSpawn } = api
  function Hud() {
    useOnEntityAdded(world, () => {})
    return <b>{useEntities(world).size}</b>
  }
  function Pet() {
    return (
      <i>
        {useEntityValue(
          useSpawn(() => ({ name: "b" })),
          (e) => e.name,
        )}
      </i>
    )
  }
  const list = <Entities in={world.with("name")}>{(e) => <u>{e.name}</u>}</Entities>
  const app = (
    <>
      {list}
      <Pet />
      <Entity>
        <Component name="name" data="c" />
      </Entity>
      <Suspense>
        <Hud />
        {list}
      </Suspense>
    </>
  )
  return { world, app }
}

test("a server render spawns nothing, and hydration goes on from its markup", async () => {
  const server = createApp()
  const container = document.createElement("div")
  container.innerHTML = renderToString(server.app)
  expect(container.textContent).toBe("ab1a")
  expect(server.world.entities).toEqual([{ name: "a" }])

  const rows = [...container.querySelectorAll("u")]
  const errors = []
  const onRecoverableError = (error) => errors.push(error)
  const view = await mount(createApp().app, { container, hydrate: true, onRecoverableError })
  expect([view.text(), errors]).toEqual(["abcb3abc", []])
  expect(rows.map((row) => container.contains(row))).toEqual([true, true])
})

test("a boundary that hydrates late, and shows what a <Component> wrote, recovers", async () => {
  function createHealth() {
    const { Entity, Component, useCurrentEntity, useEntityValue } = setUp()
    const Health = () => <b>{useEntityValue(useCurrentEntity(), (e) => e.hp) ?? "none"}</b>
    return (
      <Entity>
        <Component name="hp" initial={3} />
        <Suspense>
          <Health />
        </Suspense>
      </Entity>
    )
  }
  const container = document.createElement("div")
  container.innerHTML = renderToString(createHealth())
  expect(container.textContent).toBe("none")
  const errors = []
  const onRecoverableError = (error) => errors.push(error.message)
  const view = await mount(createHealth(), { container, hydrate: true, onRecoverableError })
  expect([view.text(), errors]).toEqual(["3", [expect.stringMatching(/^Hydration failed/)]])
})
