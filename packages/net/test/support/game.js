import { createSchedule, Signal, World } from "@troupe-ecs/core"
import { vi } from "vitest"
import { createHost, createReplica, defineProtocol, loopback, quantized } from "../../src/index.js"

export const STEP = 1 / 50

export const protocol = defineProtocol({
  components: {
    position: { x: quantized(0.01), y: quantized(0.01) },
    health: "int",
    ship: "tag",
    name: "string",
    parent: "entity",
    aim: { target: "entity", spread: "f32", locked: "bool" },
    mass: "f64",
    bag: "data",
  },
  input: { x: "f32", y: "f32", fire: "bool" },
  events: { hit: { target: "entity", damage: "int" } },
  control(ship, input, delta) {
    ship.position.x += input.x * delta
    ship.position.y += input.y * delta
  },
})

/** A generator of numbers in [0, 1), with `int` and `pick`. */
export function seeded(seed) {
  function random() {
    seed = (seed + 0x6d2b79f5) | 0
    let t = Math.imul(seed ^ (seed >>> 15), 1 | seed)
    t = (t + Math.imul(t ^ (t >>> 7), 61 | t)) ^ t
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32
  }
  random.int = (below) => Math.floor(random() * below)
  random.pick = (list) => list[random.int(list.length)]
  return random
}

/** A loopback whose directions can stall, and which can drop and come back. It counts what passes. */
export function cable(lag) {
  const ends = loopback(lag)
  const onReconnect = new Signal()
  let isDropped = false
  let drops = 0
  const [host, replica] = ends.map((end) => {
    const [onMessage, onDrop] = [new Signal(), new Signal()]
    let credit = 0
    const side = {
      ...{ onMessage, onDrop, onReconnect, onClose: end.onClose, received: [], held: undefined },
      close: (reason) => end.close(reason),
      // The first byte says before which drop a message left, so that it is lost if it comes after.
      send: (bytes) => isDropped || end.send(Buffer.concat([Uint8Array.of(drops), bytes])),
      stall: () => void (side.held ??= []),
      flow() {
        const held = side.held ?? []
        side.held = undefined
        held.forEach(deliver)
      },
      /** Lets a stalled line carry this many more bytes. */
      trickle(bytes) {
        const { held } = side
        side.held = undefined
        for (credit += bytes; held[0]?.length <= credit; deliver(held.shift()))
          credit -= held[0].length
        if (held.length === 0) credit = 0
        side.held = held
      },
    }
    function deliver(bytes) {
      if (side.held) return void side.held.push(bytes)
      if (bytes[0] !== drops) return
      side.received.push(bytes.subarray(1))
      onMessage.emit(bytes.subarray(1))
    }
    end.onMessage.subscribe(deliver)
    return side
  })
  return {
    host,
    replica,
    drop() {
      if (isDropped) return
      isDropped = true
      drops++
      host.onDrop.emit()
      replica.onDrop.emit()
    },
    restore() {
      if (!isDropped) return
      isDropped = false
      onReconnect.emit()
    },
  }
}

/**
 * A host and its players under fake timers. `prepare(world)` runs on each side, and what it returns
 * is that side's `schema`. Other options go to the host.
 */
export function game({ protocol: rules = protocol, prepare, ...options } = {}) {
  vi.useFakeTimers({ toFake: ["setTimeout"] })
  function side() {
    const world = new World()
    return { world, schedule: createSchedule(world, { fixedStep: STEP }), schema: prepare?.(world) }
  }
  const { world, schedule, schema } = side()
  const onJoin = () => world.add({ ship: true, position: { x: 0, y: 0 } })
  const host = createHost(schedule, rules, { onJoin, ...options })
  const players = []

  function join(lag, data, replicaOptions, connects = true) {
    const player = { ...side(), keys: {} }
    const input = () => player.keys
    player.replica = createReplica(player.schedule, rules, { input, ...replicaOptions })
    player.connect = () => {
      player.cable = cable(lag)
      player.client = host.accept(player.cable.host, data)
      player.replica.connect(player.cable.replica)
    }
    player.named = (name) => player.world.entities.find((entity) => entity.name === name)
    if (connects) player.connect()
    players.push(player)
    return player
  }

  function run(steps = 5) {
    for (let i = 0; i < steps; i++) {
      schedule.step()
      vi.advanceTimersByTime(500 * STEP)
      for (const player of players) if (!player.asleep) player.schedule.step()
      vi.advanceTimersByTime(500 * STEP)
    }
  }
  return { world, schedule, schema, host, players, join, run }
}

/** What `task` throws, without the wrapper of the system that it came through. */
export function thrown(task) {
  try {
    task()
  } catch (error) {
    return error.code === "SYSTEM_FAILED" ? error.cause : error
  }
  throw new Error("It did not throw.")
}
