// @vitest-environment happy-dom
import { act, cleanup, render } from "@testing-library/react"
import { createReactAPI } from "@troupe-ecs/react"
import { Activity, StrictMode, useEffect } from "react"
import { renderToString } from "react-dom/server"
import { afterEach, expect, test, vi } from "vitest"
import { createReplica } from "../../src/index.js"
import { useConnection, useServerEvent } from "../../src/react/index.js"
import { game, protocol } from "../support/game.js"

afterEach(cleanup)

function Status({ replica }) {
  const { state, entity, latency, reason } = useConnection(replica)
  return <p>{[state, entity && "ship", latency > 0 && "timed", reason].filter(Boolean).join()}</p>
}

test("useConnection follows the connection", () => {
  const { join, run } = game()
  const { replica, cable, client } = join({ latency: 0.1 })
  expect(renderToString(<Status replica={replica} />)).toBe("<p>connecting</p>")
  const { container } = render(<Status replica={replica} />, { wrapper: StrictMode })
  const after = (change) => {
    act(() => {
      change()
      run(50)
    })
    return container.textContent
  }
  expect(after(() => {})).toBe("connected,ship,timed")
  expect(after(() => cable.drop())).toBe("reconnecting,ship,timed")
  expect(after(() => cable.restore())).toBe("connected,ship,timed")
  expect(after(() => client.close("Bye."))).toBe("disconnected,ship,timed,Bye.")
  expect(after(replica.disconnect)).toBe("disconnected")
})

test("useServerEvent calls the latest listener once, until it unmounts", () => {
  const { host, join, run } = game()
  const { replica } = join()
  const log = []
  function Listener({ label }) {
    useServerEvent(replica, "hit", ({ damage }) => log.push(`${label} ${damage}`))
    return null
  }
  const { rerender, unmount } = render(<Listener label="a" />, { wrapper: StrictMode })
  ;[() => rerender(<Listener label="b" />), unmount, () => {}].forEach((change, damage) => {
    host.emit("hit", { damage })
    run()
    change()
  })
  expect(log).toEqual(["a 0", "b 1"])
})

test("useServerEvent hears while it is hidden, and not once it is unmounted there", () => {
  const { host, join, run } = game()
  const { replica } = join()
  const log = []
  function Listener() {
    useServerEvent(replica, "hit", ({ damage }) => log.push(damage))
    return null
  }
  const { rerender } = render(
    <Activity>
      <Listener />
    </Activity>,
  )
  for (const damage of [0, 1]) {
    rerender(<Activity mode="hidden">{damage === 0 && <Listener />}</Activity>)
    host.emit("hit", { damage })
    run()
  }
  expect(log).toEqual([0])
})

test("rows mount once through changes and a reconnection, and a name stays text", () => {
  const { world, join, run } = game()
  const player = join()
  const { Entities, useEntityValue } = createReactAPI(player.world)
  const mounted = vi.fn()
  function Row({ entity }) {
    useEffect(() => void mounted(), [])
    return <li>{useEntityValue(entity, (e) => `${e.name} ${e.position.x}`)}</li>
  }
  const { container } = render(<Entities in={player.world.with("name")} as={Row} />)
  const entity = world.add({ name: "<img src=x>", position: { x: 0, y: 0 } })
  for (const change of [() => {}, () => player.cable.drop(), () => player.cable.restore()]) {
    entity.position.x++
    change()
    act(() => run())
  }
  expect(container.textContent).toBe("<img src=x> 3")
  expect(container.querySelector("img")).toBeNull()
  expect(mounted).toHaveBeenCalledOnce()
})

test("<Component> leaves a replicated component to the host, and still gives the client's own", () => {
  const { world, join, run } = game()
  const player = join()
  // As StrictMode makes one, in a state's initializer.
  createReplica(player.schedule, protocol)
  world.add({ name: "orc", health: 3 })
  run()
  const orc = player.named("orc")
  const { Entity, Component } = createReactAPI(player.world)
  const { unmount } = render(
    <Entity entity={orc}>
      <Component name="health" data={100} />
      <Component name="glow" data={1} />
    </Entity>,
  )
  expect(orc).toEqual({ name: "orc", health: 3, glow: 1 })
  unmount()
  expect(orc).toEqual({ name: "orc", health: 3 })
})
