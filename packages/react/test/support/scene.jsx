import { events, useStore } from "@react-three/fiber"
import TestRenderer from "@react-three/test-renderer"
import { createSchedule } from "@troupe-ecs/core"
import { Fragment, useLayoutEffect } from "react"
import { Matrix4, Quaternion, Vector3 } from "three"
import { onTestFinished } from "vitest"
import { setUp } from "./index.jsx"

export async function act(run) {
  await TestRenderer.act(async () => {
    await run()
  })
}

/** A world, and a schedule with ten fixed steps a second. */
export function setUpGame(entities) {
  const api = setUp(entities)
  return { ...api, schedule: createSchedule(api.world, { fixedStep: 0.1 }) }
}

/** Mounts a scene with r3f's test renderer. `frame(delta)` runs the frame callbacks once. */
export async function mountScene(element, { wrapper: Wrapper = Fragment } = {}) {
  const found = {}
  const keep = (store) => {
    if (!found.get) store.setState({ events: events(store) })
    found.get = store.getState
  }
  function Probe() {
    const store = useStore()
    useLayoutEffect(() => keep(store))
    return null
  }
  const wrap = (children) => (
    <Wrapper>
      <Probe />
      {children}
    </Wrapper>
  )
  const renderer = await TestRenderer.create(wrap(element))
  onTestFinished(() => renderer.unmount())
  return {
    state: () => found.get(),
    objects: () => found.get().scene.children,
    update: (next) => renderer.update(wrap(next)),
    frame: (delta = 0.01) => act(() => renderer.advanceFrames(1, delta)),
  }
}

/** To five places, with no negative zero. */
export function rounded(vector) {
  return vector.toArray().map((n) => (typeof n === "number" ? Math.round(n * 1e5) / 1e5 + 0 : n))
}

/** The instances of a mesh, from left to right. */
export function instancesOf(mesh) {
  return Array.from({ length: mesh.count }, (_, slot) => {
    const parts = { position: new Vector3(), quaternion: new Quaternion(), scale: new Vector3() }
    const matrix = new Matrix4().fromArray(mesh.instanceMatrix.array, slot * 16)
    matrix.decompose(parts.position, parts.quaternion, parts.scale)
    const color = mesh.instanceColor?.array.slice(slot * 3, slot * 3 + 3)
    return { ...parts, matrix, color: color && [...color] }
  }).sort((a, b) => a.position.x - b.position.x)
}
