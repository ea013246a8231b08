import { createColumns, createSchedule, World } from "@troupe-ecs/core"
import { createHost, createReplica, defineProtocol, loopback, quantized } from "@troupe-ecs/net"
import { STEP } from "./workload.js"

const coordinate = quantized(0.01)
const protocol = defineProtocol({
  components: {
    position: { x: coordinate, y: coordinate, z: coordinate },
    health: "int",
    index: "int",
  },
})

export function open(bodies, views, { columns }) {
  const world = new World()
  const layout = { position: { x: Float32Array, y: Float32Array, z: Float32Array } }
  const store = columns && createColumns(world, layout, { capacity: bodies.length })
  // Eight layouts, as a game has components of its own that are not sent.
  const entities = bodies.map(({ index, position, health }) =>
    world.add({ [`kind${index % 8}`]: true, index, position: { ...position }, health }),
  )
  const rows = store && store.rows(world).slice()
  const schedule = createSchedule(world, { fixedStep: STEP })
  let visible
  const interest = ({ id }) => visible[id - 1].map(({ index }) => entities[index])
  const host = createHost(schedule, protocol, { interest: views > 0 ? interest : undefined })

  let bytes = 0
  const clients = Array.from({ length: Math.max(1, views) }, () => {
    const [theirs, ours] = loopback()
    const local = createSchedule(new World(), { fixedStep: STEP })
    const client = { local, deliver: undefined }
    function send(message) {
      bytes += message.length
      client.deliver = () => theirs.send(message)
    }
    host.accept({ ...theirs, send })
    createReplica(local, protocol).connect(ours)
    return client
  })

  function writeObjects(moved) {
    for (const { index, position, health } of moved) {
      const entity = entities[index]
      const to = entity.position
      to.x = position.x
      to.y = position.y
      to.z = position.z
      entity.health = health
    }
  }

  function writeColumns(moved) {
    const { x, y, z } = store.arrays.position
    for (const { index, position, health } of moved) {
      x[rows[index]] = position.x
      y[rows[index]] = position.y
      z[rows[index]] = position.z
      entities[index].health = health
    }
  }

  return {
    encode(moved, seen) {
      bytes = 0
      visible = seen
      ;(store ? writeColumns : writeObjects)(moved)
      schedule.step()
      return bytes
    },
    // Every replica must answer, or the host would stop sending to it.
    apply() {
      for (const { deliver, local } of clients) {
        deliver()
        local.step()
      }
    },
    read: () =>
      clients[0].local.world.entities.map(({ index, position: p, health }) => {
        return [index, p.x, p.y, p.z, health]
      }),
  }
}
