import { createRef, StrictMode } from "react"
import {
  BatchedMesh,
  BoxGeometry,
  BufferAttribute,
  Color,
  Group,
  Mesh,
  MeshBasicMaterial,
  MeshPhysicalMaterial,
  Vector2,
  Vector3,
} from "three"
import { describe, expect, test, vi } from "vitest"
import { InstancedEntities } from "../../src/fiber/index.js"
import { refusal } from "../support/index.jsx"
import { mountScene, rounded, setUpGame } from "../support/scene.jsx"
import { createFigure } from "./figures.js"
import { at, meshesOf, point } from "./support.jsx"

function createModel() {
  const box = new BoxGeometry(0.5, 0.5, 0.5)
  const [body, head, hat, hidden] = [0, 1, 2, 3].map(() => new Mesh(box, new MeshBasicMaterial()))
  head.position.set(0, 1, 0)
  hat.position.set(0, 0, 1)
  hat.scale.set(-1, 2, 1)
  hidden.visible = false
  const model = new Group().add(body, head.add(hat), hidden)
  model.rotation.z = Math.PI
  return { model, box, meshes: [body, head, hat] }
}

async function start(entities, props) {
  const game = setUpGame(entities)
  const element = (more) => <InstancedEntities in={game.world} {...props} {...more} />
  const scene = await mountScene(element(), { wrapper: StrictMode })
  return { ...game, scene, update: (more) => scene.update(element(more)) }
}

describe("model", () => {
  test("each visible mesh is one call, with its place and its material", async () => {
    const { model, meshes } = createModel()
    const { world, scene } = await start([at(0)], { model, castShadow: true, renderOrder: 2 })
    for (let x = 1; x < 100; x++) world.add(at(x, { color: "red" }))
    await scene.frame()
    const drawn = meshesOf(scene)
    expect(drawn).toHaveLength(3)
    model.updateMatrixWorld()
    drawn.forEach((mesh, i) => {
      const corner = (geometry) =>
        new Vector3().fromBufferAttribute(geometry.attributes.position, 0)
      expect(rounded(corner(mesh.geometry))).toEqual(
        rounded(meshes[i].localToWorld(corner(meshes[i].geometry))),
      )
      expect(mesh.material).toBe(meshes[i].material)
      expect(mesh.instanceMatrix).toBe(drawn[0].instanceMatrix)
      expect([mesh.count, mesh.castShadow, mesh.renderOrder, mesh.instanceColor.getY(99)]).toEqual([
        100,
        true,
        2,
        0,
      ])
    })
  })

  test("each mesh casts and receives shadows as it does in the model, unless a prop decides", async () => {
    const { model, meshes } = createModel()
    meshes[0].receiveShadow = meshes[1].castShadow = true
    const { scene, update } = await start([at(0, { scale: -1 })], { model })
    async function shadows(props) {
      await update(props)
      await scene.frame()
      return meshesOf(scene).map(
        (mesh) => (mesh.castShadow ? "c" : "") + (mesh.receiveShadow ? "r" : ""),
      )
    }
    expect(await shadows()).toEqual(["r", "r", "c", "c", "", ""])
    expect(await shadows({ castShadow: true, receiveShadow: false })).toEqual(Array(6).fill("c"))
    expect(await shadows({ castShadow: undefined })).toEqual(["r", "r", "c", "c", "", ""])
  })

  test("the model stays as it was, and all that was made for it is freed", async () => {
    const { model, box, meshes } = createModel()
    const state = () =>
      JSON.stringify([model, box.attributes, box.index, meshes.map((m) => m.material.version)])
    const before = state()
    const onDispose = vi.fn()
    for (const shared of [box, ...meshes.map((mesh) => mesh.material)])
      shared.addEventListener("dispose", onDispose)

    const { world, scene } = await start([at(0)], { model, attributes: { heat: () => 1 } })
    for (let x = 1; x < 100; x++) world.add(at(x, { color: "red", scale: -1 }))
    await scene.frame()
    const kept = new Set(meshesOf(scene).flatMap((mesh) => [mesh, mesh.geometry]))
    expect(kept.size).toBe(12)
    for (const made of kept) made.addEventListener("dispose", () => kept.delete(made))
    await scene.update(null)
    await expect.poll(() => kept.size).toBe(0)
    expect(onDispose).not.toHaveBeenCalled()
    expect(state()).toBe(before)
  })

  test("any mesh can be hit, and an entity is hit once", async () => {
    const hits = []
    const onPointerDown = (event, entity) => hits.push([event.point.z, entity])
    const { world, scene } = await start([at(3), at(0)], {
      model: createModel().model,
      onPointerDown,
    })
    await point(scene, "onPointerDown", 3)
    // Through the hat, which is mirrored, and then the head.
    await point(scene, "onPointerDown", 0, -1.2)
    expect(hits).toEqual([
      [expect.closeTo(0.25), world.first],
      [expect.closeTo(1.25), world.entities[1]],
    ])
  })

  test("a material of one's own replaces the model's, until it goes", async () => {
    const { model, meshes } = createModel()
    const { scene, update } = await start([at(0)], { model })
    await update({ children: <meshNormalMaterial /> })
    await scene.frame()
    expect(meshesOf(scene).map(({ material }) => material.type)).toEqual(
      Array(3).fill("MeshNormalMaterial"),
    )
    await update()
    await scene.frame()
    expect(meshesOf(scene).map(({ material }) => material.uuid)).toEqual(
      meshes.map(({ material }) => material.uuid),
    )
  })

  test("it follows a new model, and so does the ref", async () => {
    const ref = createRef()
    const { scene, update } = await start([at(0)], { model: createModel().model, ref })
    const model = new Mesh(new BoxGeometry())
    model.castShadow = true
    await update({ model })
    expect(meshesOf(scene).map((mesh) => mesh === ref.current)).toEqual([true])
    expect([ref.current.count, ref.current.castShadow]).toEqual([1, true])
  })

  test("compressed positions and morph targets are drawn as the mesh has them", async () => {
    const geometry = new BoxGeometry().deleteAttribute("normal").setIndex(null)
    geometry.setAttribute("position", new BufferAttribute(new Int16Array([32767, 0, 0]), 3, true))
    geometry.morphAttributes.position = [new BufferAttribute(new Float32Array([0, 2, 0]), 3)]
    geometry.morphTargetsRelative = true
    const model = new Mesh(geometry)
    model.scale.setScalar(10)
    model.morphTargetInfluences[0] = 0.25
    const { scene } = await start([at(0)], { model })
    const drawn = scene.objects()[0].geometry
    expect([[...drawn.attributes.position.array], drawn.morphAttributes]).toEqual([[10, 5, 0], {}])
  })

  test("glass gets a copy of its material that is as thick in the model's units, and follows it", async () => {
    const model = new Mesh(
      new BoxGeometry(),
      new MeshPhysicalMaterial({ transmission: 1, thickness: 8 }),
    )
    model.scale.setScalar(0.25)
    const { scene } = await start([at(0)], { model })
    model.material.color.set("red")
    await scene.frame()
    const { thickness, color } = scene.objects()[0].material
    expect([thickness, color.getHex(), model.material.thickness]).toEqual([2, 0xff0000, 8])
  })

  test.each([
    [
      createFigure().scene.getObjectByProperty("isSkinnedMesh", true),
      /bone "hips" is not in the model/,
    ],
    [
      Object.assign(new BatchedMesh(1, 3), { name: "town" }),
      /"town" is a BatchedMesh.*<EntityView>/,
    ],
    [new Group(), /no visible mesh/],
    [{ scene: new Group() }, /gltf\.scene/],
  ])("what cannot be instanced gets a coded error: case %#", async (model, message) => {
    const error = await refusal(<InstancedEntities in={setUpGame().world} model={model} />)
    expect(error).toMatch(/^INVALID_ARGUMENT/)
    expect(error).toMatch(message)
  })
})

describe("attributes", () => {
  function valuesOf(mesh, name) {
    const { array, itemSize } = mesh.geometry.attributes[name]
    return [...array.slice(0, itemSize * mesh.count)]
  }

  test.each([
    [2, [0, 2]],
    [new Vector2(1, 2), [0, 0, 1, 2]],
    [new Color(1, 2, 3), [0, 0, 0, 1, 2, 3]],
    [{ x: 1, y: 2, z: 3, w: 4 }, [0, 0, 0, 0, 1, 2, 3, 4]],
    [
      [1, 2, 3],
      [0, 0, 0, 1, 2, 3],
    ],
  ])("%o is as wide as it has numbers, and an absent one is zeros", async (value, expected) => {
    const { world, scene } = await start([at(0)], { attributes: { value: (e) => e.value } })
    world.add(at(1, { value }))
    await scene.frame()
    expect(valuesOf(scene.objects()[0], "value")).toEqual(expected)
  })

  test("they follow growth, removals and the latest render, on a copy of the geometry", async () => {
    const geometry = new BoxGeometry()
    const { world, scene, update } = await start([], {
      geometry,
      attributes: { heat: (e) => e.position.x },
    })
    const [mesh] = scene.objects()
    const xs = () =>
      Array.from({ length: mesh.count }, (_, i) => mesh.instanceMatrix.array[16 * i + 12])
    for (let x = 0; x < 50; x++) world.add(at(x))
    world.remove(world.first)
    await scene.frame()
    expect([mesh.count, valuesOf(mesh, "heat")]).toEqual([49, xs()])
    expect(Object.keys(geometry.attributes)).toEqual(["position", "normal", "uv"])

    await update({ attributes: { cold: (e) => 2 * e.position.x } })
    geometry.scale(4, 4, 4)
    await scene.frame()
    expect(valuesOf(mesh, "cold")).toEqual(xs().map((x) => 2 * x))
    expect([mesh.geometry.attributes.heat, mesh.geometry.attributes.position.getX(0)]).toEqual([
      undefined,
      2,
    ])
    await update({ attributes: undefined })
    await scene.frame()
    expect(mesh.geometry).toBe(geometry)
  })

  test("they outlast a new geometry child", async () => {
    const box = (size) => ({ children: <boxGeometry args={[size]} /> })
    const { scene, update } = await start([at(0)], { attributes: { heat: () => 3 }, ...box(1) })
    await update(box(6))
    await scene.frame()
    const [mesh] = scene.objects()
    expect([valuesOf(mesh, "heat"), mesh.geometry.attributes.position.getX(0)]).toEqual([[3], 3])
  })

  test.each([
    [[], /"attributes"/],
    [{ heat: 1 }, /"heat". Pass a function/],
    [{ heat: () => "hot" }, /"hot" as the attribute "heat"/],
    [{ heat: () => [1, 2, 3, 4, 5] }, /5 numbers/],
    [{ normal: () => 1 }, /"normal" already/],
  ])("bad ones get a coded error: case %#", async (attributes, message) => {
    const started = start([at(0)], { attributes, geometry: new BoxGeometry() })
    await expect(started).rejects.toMatchObject({
      name: "TroupeError",
      message: expect.stringMatching(message),
    })
  })
})
