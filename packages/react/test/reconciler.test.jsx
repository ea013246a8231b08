import { InstancedRigidBodies, Physics, RigidBody } from "@react-three/rapier"
import { createRef, StrictMode, Suspense } from "react"
import { expect, test } from "vitest"
import { comings, HIDERS, mount, setUp } from "./support/index.jsx"
import { act, mountScene } from "./support/scene.jsx"

test("a DOM root and a canvas read one world", async () => {
  const { world, Entity, Entities, Component, useEntities } = setUp()
  const Hud = () => useEntities(world.with("object3d")).size
  const hud = await mount(<Hud />)
  const scene = await mountScene(
    <>
      <Entity />
      <Entities in={world}>
        <Component name="object3d">
          <mesh />
        </Component>
      </Entities>
    </>,
  )
  await act(async () => world.add({}))
  expect(hud.text()).toBe("2")
  expect(world.entities.map((entity) => entity.object3d)).toEqual(scene.objects())
  await scene.update(null)
  expect([hud.text(), world.size]).toEqual(["0", 1])
})

test("it holds the new object when r3f rebuilds one for new args", async () => {
  const { world, Entity, Component } = setUp()
  const app = (width) => (
    <Entity>
      <mesh>
        <Component name="geometry">
          <boxGeometry args={[width]} />
        </Component>
      </mesh>
    </Entity>
  )
  const scene = await mountScene(app(1))
  await scene.update(app(2))
  expect(world.first.geometry.parameters.width).toBe(2)
})

test.each(Object.entries(HIDERS))("a mesh stays captured while %s hides it", async (_, Hider) => {
  const { world, Entity, Component } = setUp()
  const log = comings(world.with("object3d"))
  const app = (hidden) => (
    <Hider hidden={hidden}>
      <Entity>
        <Component name="object3d">
          <mesh />
        </Component>
      </Entity>
    </Hider>
  )
  const scene = await mountScene(app(false), { wrapper: StrictMode })
  await scene.update(app(true))
  expect(world.first.object3d.visible).toBe(false)
  await scene.update(null)
  expect(log).toEqual(["+1", "-1"])
})

test("it holds Rapier's rigid body, which comes late and never says that it has gone", async () => {
  const { world, Entity, Component } = setUp()
  const app = (key) => (
    <Suspense>
      <Physics>
        <Entity>
          <Component name="body">{key && <RigidBody key={key} position={[key, 0, 0]} />}</Component>
        </Entity>
      </Physics>
    </Suspense>
  )
  const scene = await mountScene(app(1), { wrapper: StrictMode })
  // Rapier loads its WebAssembly behind the Suspense boundary.
  while (world.size === 0) await act(() => new Promise((resolve) => setTimeout(resolve, 20)))
  const state = ({ body }) => body && [body.isValid(), body.translation().x]
  expect(state(world.first)).toEqual([true, 1])
  await scene.update(app(2))
  expect(state(world.first)).toEqual([true, 2])
  await scene.update(app(null))
  expect([world.size, state(world.first)]).toEqual([1, undefined])
})

test("it holds the bodies of Rapier's <InstancedRigidBodies>, which takes no function as its ref", async () => {
  const { world, Entity, Component } = setUp()
  const own = createRef()
  const instances = [1, 2].map((key) => ({ key, position: [key, 0, 0] }))
  const scene = await mountScene(
    <Suspense>
      <Physics>
        <Entity>
          <Component name="bodies">
            <InstancedRigidBodies ref={own} instances={instances} colliders={false}>
              <instancedMesh args={[undefined, undefined, 2]} />
            </InstancedRigidBodies>
          </Component>
        </Entity>
      </Physics>
    </Suspense>,
    { wrapper: StrictMode },
  )
  while (world.size === 0) await act(() => new Promise((resolve) => setTimeout(resolve, 20)))
  expect(world.first.bodies.map((body) => body.translation().x)).toEqual([1, 2])
  expect(own.current).toBe(world.first.bodies)
  await scene.update(null)
  expect(own.current).toBe(null)
})
