// Scenes for drawing.test.js. Each returns how many pixels of its instances differ from clones.
import { Outlines } from "@react-three/drei/core/Outlines.js"
import {
  BoxGeometry,
  Color,
  Group,
  InstancedMesh,
  Matrix4,
  Mesh,
  MeshBasicMaterial,
  MeshDepthMaterial,
  MeshLambertMaterial,
  MeshPhysicalMaterial,
  OrthographicCamera,
  RenderTarget,
  SphereGeometry,
  WebGLRenderTarget,
} from "three"
import { attribute, positionLocal, vec3 } from "three/tsl"
import { MeshLambertNodeMaterial } from "three/webgpu"
import { createFigure, createTree, poseClone } from "../../../packages/react/test/fiber/figures.js"
import { startComparison } from "./compare.jsx"

const at = (x, y = 0, z = 0) => ({ position: { x, y, z } })
const playing = ({ scene, animations }) => ({ model: scene, animations, clip: (e) => e.clip })

/** Fills the world with entities that no camera and no light sees, and that get no clone. */
function addUnseen(world, more) {
  for (let i = 0; i < 1500; i++) world.add({ ...at(i % 50, 40 + i / 50), isUnseen: true, ...more })
}

/** A material that lifts each vertex by the attribute `lift`. */
function createLifted(isWebGPU) {
  if (isWebGPU) {
    const positionNode = positionLocal.add(vec3(0, attribute("lift", "float"), 0))
    return new MeshLambertNodeMaterial({ color: "red", positionNode })
  }
  const material = new MeshLambertMaterial({ color: "red" })
  material.onBeforeCompile = (shader) => {
    const lifted = shader.vertexShader.replace(
      "#include <project_vertex>",
      "transformed.y += lift;\n$&",
    )
    shader.vertexShader = `attribute float lift;\n${lifted}`
  }
  return material
}

function repaint(object, material) {
  for (const mesh of object.getObjectsByProperty("isMesh", true)) mesh.material = material
  return object
}

/** Compares one entity with a clone of a model that does not move. */
async function compareStill(stage, model, options) {
  stage.world.add(at(0.5, 0, 0.5))
  const compare = await startComparison(stage, { model }, options)
  return [await compare(() => model.clone())]
}

export const COMPARISONS = {
  async clips(stage) {
    const figure = createFigure()
    const { world } = stage
    world.add({ ...at(-2, -3), clip: "Bend" })
    const compare = await startComparison(stage, playing(figure))
    const cloneOf = ({ clip, since = 0 }) =>
      poseClone(figure, [clip.name ?? clip, clip.time ?? (stage.schedule.elapsed - since) % 1])
    const seen = [await compare(cloneOf), await compare(cloneOf, 0.21)]
    // Each new clip makes the textures grow.
    world.add({ ...at(1, 1), clip: { name: "Lunge", time: 0.777 }, rotation: -1 })
    seen.push(await compare(cloneOf, 0.2))
    world.add({ ...at(-2, 1), clip: { name: "Puff", time: 0.9 } })
    seen.push(await compare(cloneOf, 0.2))
    world.add({ ...at(2, -3), clip: { name: "Bend", time: 0.4 }, scale: { x: -1, y: 1, z: 1 } })
    return [...seen, await compare(cloneOf, 0.2)]
  },

  async fade(stage) {
    const figure = createFigure()
    const entity = stage.world.add({ ...at(-1, -1), clip: { name: "Lunge", time: 1.5 } })
    const compare = await startComparison(stage, { ...playing(figure), fade: 0.4 })
    entity.clip = { name: "Puff", time: 0.9 }
    await stage.shoot(0)
    const seen = [
      await compare(() => poseClone(figure, ["Lunge", 1.5, 0.75], ["Puff", 0.9, 0.25]), 0.1),
    ]
    entity.clip = { name: "Bend", time: 0 }
    await stage.shoot(0)
    const three = [
      ["Lunge", 1.5, 0.375],
      ["Puff", 0.9, 0.375],
      ["Bend", 0, 0.25],
    ]
    return [...seen, await compare(() => poseClone(figure, ...three), 0.1)]
  },

  async restPose(stage) {
    const figure = createFigure()
    figure.scene.getObjectByName("elbow").rotation.z = 1
    stage.world.add(at(0))
    const compare = await startComparison(stage, { model: figure.scene })
    return [await compare(() => poseClone(figure))]
  },

  async patchedMaterial(stage) {
    const figure = createFigure()
    const { world, isWebGPU } = stage
    world.add({ ...at(0, -2), clip: { name: "Bend", time: 0.4 }, lift: 1 })
    const material = createLifted(isWebGPU)
    const attributes = { lift: (entity) => entity.lift }
    const model = repaint(poseClone(figure), material)
    // On WebGL, a patch is no part of the shadow.
    const options = isWebGPU ? {} : { light: <directionalLight position={[8, 0, 8]} /> }
    const compare = await startComparison(stage, { ...playing(figure), model, attributes }, options)
    const cloneOf = ({ lift }) => {
      const clone = repaint(
        poseClone(figure, ["Bend", 0.4]),
        new MeshLambertMaterial({ color: "red" }),
      )
      return clone.translateY(lift)
    }
    const seen = [await compare(cloneOf)]
    world.first.lift = 2
    return [...seen, await compare(cloneOf)]
  },

  // With these, a mesh has more attributes than WebGPU has vertex buffers.
  async manyAttributes(stage) {
    const figure = createFigure()
    figure.scene.traverse(({ geometry, material }) => {
      if (!geometry) return
      geometry.computeTangents()
      geometry.setAttribute("color", geometry.attributes.normal.clone())
      geometry.attributes.color.array.fill(0.5)
      material.vertexColors = true
    })
    const attributes = { a: () => 1, b: () => 2 }
    stage.world.add({ ...at(0), clip: { name: "Bend", time: 0.4 }, color: [1, 1, 1] })
    const compare = await startComparison(stage, { ...playing(figure), attributes })
    addUnseen(stage.world)
    return [await compare((e) => !e.isUnseen && poseClone(figure, ["Bend", 0.4]))]
  },

  async largeCrowd(stage) {
    const figure = createFigure()
    const { world, get } = stage
    addUnseen(world, { clip: "Bend" })
    const clip = { name: "Lunge", time: 1.9 }
    const walker = world.add({ ...at(-2, -3), clip })
    // One is out of sight but for its shadow, and one but for where its clip takes it.
    world.add({ ...at(7, 1, 6), clip: { name: "Bend", time: 0.3 } })
    world.add({ ...at(-6, 0), clip })
    const compare = await startComparison(stage, { ...playing(figure), fade: 0 })
    const cloneOf = (e) => !e.isUnseen && poseClone(figure, [e.clip.name, e.clip.time])
    const seen = [await compare(cloneOf)]
    walker.position.x += 0.5
    Object.assign(world.first, at(0, 1), { isUnseen: false, clip: { name: "Puff", time: 0.8 } })
    seen.push(await compare(cloneOf))
    await stage.shoot(0)
    return [...seen, { isCulled: get().gl.info.render.triangles < 2000 }]
  },

  // The six faces are drawn with one camera, in one frame.
  async pointShadows(stage) {
    const model = new Mesh(
      new BoxGeometry(0.5, 0.5, 0.2),
      new MeshLambertMaterial({ color: "red" }),
    )
    addUnseen(stage.world)
    for (const [x, y] of [
      [1.5, 0],
      [-1.5, 0],
      [0, 1.5],
      [0, -1.5],
    ])
      stage.world.add(at(x, y, -0.5))
    const light = (
      <pointLight intensity={60} castShadow shadow-mapSize={[64, 64]} shadow-camera-far={9} />
    )
    const compare = await startComparison(stage, { model }, { light })
    return [await compare((entity) => !entity.isUnseen && model.clone())]
  },

  async levelsOfDetail(stage) {
    const model = createTree(9, 10.2)
    for (let i = 0; i < 6; i++) stage.world.add(at(i - 2, i - 3, 3 - i / 1.5))
    // An orthographic camera's zoom divides the distance.
    model.children[1].levels.forEach((level) => (level.distance /= stage.pixelsPerUnit))
    const compare = await startComparison(stage, { model })
    const seen = [await compare(() => model.clone())]
    stage.get().camera.position.z = 8.5
    return [...seen, await compare(() => model.clone())]
  },

  // A second camera, which sees what the first does not, renders while the first one's pass is under way.
  async mirror(stage) {
    const { world, get, isWebGPU } = stage
    const model = new Mesh(new SphereGeometry(0.8), new MeshBasicMaterial({ color: "red" }))
    addUnseen(world)
    world.add(at(-2, -2))
    world.add(at(20.5, 0))
    const target = new (isWebGPU ? RenderTarget : WebGLRenderTarget)(16, 16)
    const camera = new OrthographicCamera(-2, 2, 2, -2).translateX(20).translateZ(5)
    const glass = new Mesh(
      new BoxGeometry(3, 3, 0.1),
      new MeshBasicMaterial({ map: target.texture }),
    )
    glass.position.set(2, 2, 0)
    glass.renderOrder = -1
    glass.onBeforeRender = (renderer) => {
      const outer = renderer.getRenderTarget()
      renderer.setRenderTarget(target)
      glass.visible = false
      renderer.render(get().scene, camera)
      glass.visible = true
      renderer.setRenderTarget(outer)
    }
    const extra = <primitive object={glass} />
    const compare = await startComparison(stage, { model }, { extra, light: null })
    return [await compare((entity) => !entity.isUnseen && model.clone())]
  },

  glass(stage) {
    const looks = { transmission: 1, roughness: 0, thickness: 50, attenuationDistance: 1 }
    const material = new MeshPhysicalMaterial({ ...looks, attenuationColor: "#c080ff" })
    const model = new Mesh(new BoxGeometry(300, 300, 50), material)
    model.scale.setScalar(0.01)
    return compareStill(stage, model)
  },

  innerInstances(stage) {
    const posts = new InstancedMesh(new BoxGeometry(0.5, 2, 0.5), new MeshLambertMaterial(), 3)
    for (const [i, color] of ["red", "lime", "blue"].entries()) {
      posts.setMatrixAt(i, new Matrix4().makeRotationZ(i / 2).setPosition(i * 1.5 - 1, 0, 0))
      posts.setColorAt(i, new Color(color))
    }
    return compareStill(stage, new Group().add(posts.translateY(1)))
  },

  renderOrder(stage) {
    const squares = ["red", "lime", "blue"].map((color, i) => {
      const mesh = new Mesh(
        new BoxGeometry(2, 2, 0.1),
        new MeshBasicMaterial({ color, depthTest: false }),
      )
      return Object.assign(mesh.translateX(i / 2), { renderOrder: 3 - i })
    })
    return compareStill(stage, new Group().add(...squares))
  },

  async customDepthMaterial(stage) {
    const boxes = [-1, 1].map((y) =>
      new Mesh(new BoxGeometry(), new MeshLambertMaterial({ color: "red" })).translateY(y),
    )
    const unseen = new MeshDepthMaterial({ depthWrite: false, colorWrite: false })
    boxes[1].customDepthMaterial = unseen
    const model = new Group().add(...boxes)
    stage.world.add(at(1, 0, 1))
    const compare = await startComparison(stage, { model })
    const cloneOf = () => {
      const clone = model.clone()
      clone.children[1].customDepthMaterial = unseen
      return clone
    }
    return [await compare(cloneOf)]
  },

  // An outline of no thickness, in front, is the figure's back in the outline's colour.
  async outlines(stage) {
    const figure = createFigure()
    stage.world.add({ ...at(0), clip: { name: "Bend", time: 0.4 } })
    const material = new MeshBasicMaterial({ visible: false })
    const outlines = () => <Outlines color="red" thickness={0} toneMapped={false} />
    const props = { ...playing(figure), material, children: outlines() }
    const compare = await startComparison(stage, props, { light: null })
    const cloneOf = (e) =>
      !e.isUnseen &&
      repaint(poseClone(figure, ["Bend", 0.4]), new MeshBasicMaterial({ color: "red" }))
    const seen = [await compare(cloneOf)]
    // In a second render, it finds a skeleton on its parent.
    await compare.render({ children: outlines() })
    addUnseen(stage.world)
    return [...seen, await compare(cloneOf)]
  },
}
