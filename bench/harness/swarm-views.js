// The ways to draw the swarm: Troupe's, drei's, and loops as an expert would write them for one game.
import { createElement as h, useRef } from "react"

const shape = () => [h("boxGeometry", { key: 1 }), h("meshBasicMaterial", { key: 2 })]

/** An instanced mesh whose matrices `write(array, mesh)` sets in each frame. */
function byHand({ useFrame }, { moving }, write) {
  return h(function Swarm() {
    const ref = useRef()
    useFrame(() => {
      write(ref.current.instanceMatrix.array, ref.current)
      ref.current.count = moving.size
      ref.current.instanceMatrix.needsUpdate = true
    })
    return h("instancedMesh", { ref, args: [undefined, undefined, moving.size] }, shape())
  })
}

/** The rows hand their objects to one loop, which is faster than a useFrame in each. */
function byRows({ useFrame }, { moving, Entities }, type, children = []) {
  const row = (entity) => h(type, { ref: (object) => void (entity.object = object) }, ...children)
  function Copy() {
    useFrame(() => {
      for (const { object, position, rotation } of moving) {
        object.position.set(position.x, position.y, position.z)
        object.rotation.set(rotation.x, rotation.y, rotation.z)
      }
    }, -1)
    return null
  }
  return [h(Entities, { in: moving, key: 1 }, row), h(Copy, { key: 2 })]
}

function createMeshes({ BoxGeometry, Mesh }) {
  return [0, 1, 2].map((y) => new Mesh(new BoxGeometry()).translateY(y))
}

/** Each takes the modules and the game, and returns an element. */
export const VIEWS = {
  instanced: ({ InstancedEntities }, { moving }) => h(InstancedEntities, { in: moving }, shape()),

  instancedModel(modules, { moving }) {
    const model = new modules.Group().add(...createMeshes(modules))
    return h(modules.InstancedEntities, { in: moving, model })
  },

  entityView: ({ EntityView }, { moving, Entities }) => h(Entities, { in: moving }, h(EntityView)),

  groups: (modules, game) => byRows(modules, game, "group"),

  drei: (modules, game) =>
    h(
      modules.Instances,
      { limit: 2 * game.moving.size },
      shape(),
      byRows(modules, game, modules.Instance),
    ),

  dreiModel: (modules, game) =>
    h(modules.Merged, { meshes: createMeshes(modules), limit: game.moving.size }, (...parts) =>
      byRows(
        modules,
        game,
        "group",
        parts.map((Part, y) => h(Part, { "position-y": y })),
      ),
    ),

  setMatrixAt(modules, game) {
    const dummy = new modules.Object3D()
    return byHand(modules, game, (_, mesh) => {
      let i = 0
      for (const { position, rotation } of game.moving) {
        dummy.position.set(position.x, position.y, position.z)
        dummy.rotation.set(rotation.x, rotation.y, rotation.z)
        dummy.updateMatrix()
        mesh.setMatrixAt(i++, dummy.matrix)
      }
    })
  },

  positionsFromObjects: (modules, game) =>
    byHand(modules, game, (out) => {
      let at = 12
      for (const { position } of game.moving) {
        out[at] = position.x
        out[at + 1] = position.y
        out[at + 2] = position.z
        at += 16
      }
    }),

  positionsFromColumns: (modules, game) =>
    byHand(modules, game, (out) => {
      const { x, y, z } = game.columns.arrays.position
      const rows = game.columns.rows(game.moving)
      for (let i = 0, at = 12; i < rows.length; i++, at += 16) {
        const row = rows[i]
        out[at] = x[row]
        out[at + 1] = y[row]
        out[at + 2] = z[row]
      }
    }),

  headingsFromColumns: (modules, game) =>
    byHand(modules, game, (out) => {
      const { x, y, z } = game.columns.arrays.position
      const heading = game.columns.arrays.rotation.z
      const rows = game.columns.rows(game.moving)
      for (let i = 0, at = 0; i < rows.length; i++, at += 16) {
        const row = rows[i]
        const sin = Math.sin(heading[row])
        out[at] = out[at + 5] = Math.cos(heading[row])
        out[at + 1] = sin
        out[at + 4] = -sin
        out[at + 12] = x[row]
        out[at + 13] = y[row]
        out[at + 14] = z[row]
      }
    }),
}
