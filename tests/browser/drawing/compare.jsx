// Draws one scene with instances and with clones, and counts the pixels that differ.
import { InstancedEntities } from "@troupe-ecs/react/fiber"
import { Group } from "three"

/** Rounding may tip a pixel or two on an edge. */
const EDGE_PIXELS = 3

/** The light comes from the right, so that each shadow falls on the wall to the left of its caster. */
const SUN = (
  <directionalLight position={[8, 0, 8]} intensity={3} castShadow shadow-mapSize={[128, 128]} />
)

/**
 * Shows the world's entities as instances. The function that it returns lets `delta` pass, and
 * compares them with what `cloneOf(entity)` gives. It throws if they leave no mark on the picture.
 */
export async function startComparison(stage, props, { light = SUN, extra } = {}) {
  const { world, show, shoot, get } = stage
  const clones = new Group()
  const render = (more) =>
    show(
      <>
        <ambientLight intensity={0.6} />
        {light}
        {extra}
        <mesh receiveShadow position-z={-1}>
          <planeGeometry args={[9, 9]} />
          <meshLambertMaterial />
        </mesh>
        <group name="instances">
          <InstancedEntities in={world} castShadow {...props} {...more} />
        </group>
        <primitive object={clones} />
      </>,
    )
  await render()

  async function compare(cloneOf, delta = 0) {
    const instances = get().scene.getObjectByName("instances")
    const actual = await shoot(delta)
    instances.visible = false
    const empty = await shoot(0)
    for (const entity of world) {
      const clone = cloneOf(entity)
      if (clone) clones.add(place(clone, entity))
    }
    const expected = await shoot(0)
    clones.clear()
    instances.visible = true
    if (difference(empty, expected) < 10 * EDGE_PIXELS) throw new Error("The clones hardly show.")
    const count = difference(actual, expected)
    return count > EDGE_PIXELS ? count : 0
  }
  return Object.assign(compare, { render })
}

function place(clone, { position, rotation = 0, scale = { x: 1, y: 1, z: 1 } }) {
  const holder = new Group().add(clone)
  holder.position.copy(position)
  holder.rotation.z = rotation
  holder.scale.copy(scale)
  // Three would cull a skinned clone by the pose that it saw first.
  clone.traverse((object) => Object.assign(object, { castShadow: true, frustumCulled: false }))
  return holder
}

function difference(a, b) {
  let count = 0
  for (let at = 0; at < a.length; at += 4) {
    if ([0, 1, 2].some((channel) => Math.abs(a[at + channel] - b[at + channel]) > 12)) count++
  }
  return count
}
