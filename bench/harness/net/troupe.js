import { createColumns, createSchedule, Signal, World } from "@troupe-ecs/core"
import { createHost, createReplica, defineProtocol, quantized } from "@troupe-ecs/net"
import { check } from "../measure.js"
import { STEP } from "./workload.js"

const coordinate = quantized(0.01)
const vector = { x: coordinate, y: coordinate, z: coordinate }
const components = { position: vector, health: "int", index: "int" }
/** What the other kinds of entity in a game would have. */
const others = { velocity: vector, name: "string", target: "entity", fuse: "f32", isOpen: "bool" }
for (const name of ["tree", "coin", "orc", "ship"]) others[name] = "tag"

export function open(bodies, views, { columns, poll, lagCompensation, wide }) {
  const protocol = defineProtocol({ components: { ...components, ...(wide && others) } })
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
  const interest = ({ id }) => visible[id - 1]
  const host = createHost(schedule, protocol, {
    interest: views > 0 ? interest : undefined,
    ...(poll === false && { poll }),
    ...(lagCompensation && { lagCompensation }),
  })

  // One replica is real. The host gets its answers from every client, or it would stop sending.
  const local = createSchedule(new World(), { fixedStep: STEP })
  const [onAnswer, onTick, onClose] = [new Signal(), new Signal(), new Signal()]
  const close = (reason) => check(reason, undefined)
  let bytes = 0
  let first
  for (let i = 0; i < Math.max(1, views); i++) {
    const send = (message) => {
      bytes += message.length
      if (i === 0) first = message
    }
    host.accept({ send, close, onMessage: onAnswer, onClose })
  }
  const answer = (message) => onAnswer.emit(message)
  createReplica(local, protocol).connect({ send: answer, close, onMessage: onTick, onClose })

  function writeObjects(moved) {
    for (const { index, position, health } of moved) {
      const entity = entities[index]
      const to = entity.position
      to.x = position.x
      to.y = position.y
      to.z = position.z
      if (poll === false) world.update(entity, "health", health)
      else entity.health = health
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
    objects: entities,
    encode(moved, seen) {
      bytes = 0
      visible = seen
      ;(store ? writeColumns : writeObjects)(moved)
      schedule.step()
      return bytes
    },
    apply() {
      onTick.emit(first)
      local.step()
    },
    read: () =>
      local.world.entities.map(({ index, position: p, health }) => {
        return [index, p.x, p.y, p.z, health]
      }),
  }
}
