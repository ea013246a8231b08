// The React bindings on a player's copy of the world.
import { act, create } from "@react-three/test-renderer"
import { createSchedule, resource, World } from "@troupe-ecs/core"
import { createHost, createReplica, defineProtocol, loopback } from "@troupe-ecs/net"
import { createReactAPI, useResource } from "@troupe-ecs/react"
import { createElement as h } from "react"
import { expect, test } from "vitest"
import { Editor } from "../../packages/react/src/inspector/editing/editor.js"
import { UndoSteps } from "../../packages/react/src/inspector/editing/undo-steps.js"

globalThis.IS_REACT_ACT_ENVIRONMENT = true

function connect() {
  const protocol = defineProtocol({ components: { hp: "int", score: "int" } })
  const [server, player] = [new World(), new World()]
  const schedules = [server, player].map((world) => createSchedule(world, { fixedStep: 0.1 }))
  const [here, there] = loopback()
  createHost(schedules[0], protocol).accept(there)
  createReplica(schedules[1], protocol).connect(here)
  const play = () =>
    act(async () => {
      for (let i = 0; i < 10; i++) {
        for (const schedule of schedules) schedule.step()
        await new Promise((resolve) => setTimeout(resolve))
      }
    })
  return { server, player, play }
}

test("a <Component> neither writes nor takes back what the host decides, and adds the rest", async () => {
  const { server, player, play } = connect()
  const { Entities, Component } = createReactAPI(player)
  const orc = server.add({ hp: 3 })
  await play()
  const view = await create(
    h(
      Entities,
      { in: player.with("hp") },
      h(Component, { name: "hp", data: 99 }),
      h(Component, { name: "tint", data: "red" }),
    ),
  )
  expect(player.with("hp").first).toMatchObject({ hp: 3, tint: "red" })
  orc.hp = 2
  await play()
  await view.unmount()
  expect(player.with("hp").entities.map(({ hp, tint }) => [hp, tint])).toEqual([[2, undefined]])
})

test("useResource shows the default until the host's value arrives, and makes no rival", async () => {
  const { server, player, play } = connect()
  const [theirs, ours] = [server, player].map((world) => resource(world, "score", () => 0))
  const Score = () => h("group", { name: String(useResource(ours)) })
  const view = await create(h(Score))
  const shown = () => view.scene.children[0].instance.name
  expect(shown()).toBe("0")
  theirs.value = 5
  await play()
  expect([shown(), player.with("score").size]).toEqual(["5", 1])
  await view.unmount()
})

test("the inspector's undo brings back a removed entity only while the host has it", async () => {
  const { server, player, play } = connect()
  const orc = server.add({ hp: 1 })
  await play()
  const editor = new Editor({ world: player }, new UndoSteps(player))
  const remove = () => editor.removeEntity(player.id(player.entities[0]))
  remove()
  editor.steps.undo()
  expect(player.size).toBe(1)
  remove()
  server.remove(orc)
  await play()
  expect(() => editor.steps.undo()).toThrow(/has left the world/)
  expect(player.size).toBe(0)
})
