import { createSchedule, createSchema, type With, World } from "@troupe-ecs/core"
import { createHost, createReplica, defineProtocol, ownerOnly, quantized } from "../../src/index.js"

interface Vector {
  x: number
  y: number
  z: number
}
interface Entity {
  position?: Vector
  grenade?: true
  ammo?: number
  wall?: { height: number }
  gun?: { reload: number; secret: string; skin?: string }
}

const world = new World<Entity>()
const schedule = createSchedule(world, { fixedStep: 1 / 30 })
const xyz = { x: quantized(0.01), y: quantized(0.01), z: quantized(0.01) }
const definition = {
  components: { position: xyz, grenade: "tag", ammo: ownerOnly("int") },
  input: { yaw: "f32", fire: "bool" },
  events: { fired: { by: "entity", yaw: "f32" } },
  commands: { buy: { item: "string" } },
} as const

// Without annotations, `control` has the types that the protocol gives.
const protocol = defineProtocol({
  ...definition,
  control(hero, input, delta, side, emit) {
    hero.ammo satisfies number
    side.add({ grenade: true, position: { ...hero.position } })
    for (const { position } of side.with("position")) position.x += delta
    emit("fired", { by: hero, yaw: input.yaw })
    // @ts-expect-error No such event.
    emit("fried", { by: hero, yaw: 0 })
    // @ts-expect-error A command is no event.
    emit("buy", { item: "" })
    // @ts-expect-error The yaw is a number.
    emit("fired", { by: hero, yaw: "north" })
    // @ts-expect-error A tag is true.
    side.add({ grenade: 1 })
    // @ts-expect-error No such component.
    side.with("granade")
  },
})

// Declaring the entity or the world gives it the game's own.
defineProtocol({
  ...definition,
  control(hero: With<Entity, "position">, _input, _delta, side, emit) {
    side.with("wall").first?.wall.height satisfies number | undefined
    emit("fired", { by: hero, yaw: 0 })
    // @ts-expect-error It is no entity.
    emit("fired", { by: { ammo: "full" }, yaw: 0 })
  },
})
defineProtocol({
  ...definition,
  control(hero, _input, _delta, side: World<Entity>, emit) {
    emit("fired", { by: side.with("wall").first ?? hero, yaw: 0 })
  },
})

const host = createHost(schedule, protocol, { lagCompensation: 0.5, saveAs: ({ id }) => `${id}` })
host.on("fired", ({ by, yaw }, client) => {
  by satisfies Entity | undefined
  yaw satisfies number
  host.seenBy(client, by!, "position") satisfies Vector | undefined
  host.seenBy(client, by!, "ammo") satisfies number | undefined
  // @ts-expect-error It is not replicated.
  host.seenBy(client, by!, "wall")
  host.emit("fired", { by, yaw }, host.clients)
})
host.on("buy", ({ item }) => item satisfies string)
// @ts-expect-error No such event or command.
host.on("sell", () => {})

const replica = createReplica(schedule, protocol, {
  predict(spawn, delta, side) {
    if (spawn.position) spawn.position.x += delta
    side satisfies World<Entity>
  },
})
replica.send("buy", { item: "sword" })
// @ts-expect-error The item is a string.
replica.send("buy", { item: 1 })
// @ts-expect-error An event is no command.
replica.send("fired", { by: undefined, yaw: 0 })
// @ts-expect-error A number is no string.
createHost(schedule, defineProtocol({ components: { ammo: ownerOnly("string") } }))

// A field that is not sent would be `undefined` on a replica, unless a schema fills it.
const flat = defineProtocol({ components: { position: { x: "f32", y: "f32" } } })
const discreet = defineProtocol({ components: { gun: ownerOnly({ reload: "f32" }) } })
const schema = createSchema(world, { position: { defaults: { x: 0, y: 0, z: 0 } } })
// @ts-expect-error It lacks z.
createHost(schedule, flat)
// @ts-expect-error It lacks z.
createReplica(schedule, flat)
// @ts-expect-error It lacks the secret.
createReplica(schedule, discreet)
createHost(schedule, discreet)
createReplica(schedule, flat, { schema })
createReplica(
  schedule,
  defineProtocol({ components: { gun: { reload: "f32", secret: "string" } } }),
)

// An instance gets its other members from its class.
declare const withClass: World<{ position?: Vector & { isVector3: true; length(): number } }>
createReplica(createSchedule(withClass), defineProtocol({ components: { position: xyz } }))

// An input, an event or a command can hold a vector.
const aimed = defineProtocol({
  components: { position: xyz },
  input: { aim: xyz },
  events: { hit: { at: xyz } },
  control(hero, { aim }, _delta, _side, emit) {
    emit("hit", { at: hero.position })
    // @ts-expect-error It lacks a z.
    emit("hit", { at: { x: aim.x, y: aim.y } })
  },
})
createReplica(schedule, aimed).on("hit", ({ at }) => at.z satisfies number)

defineProtocol({
  ...definition,
  moves: {
    grenade(grenade, delta, side) {
      grenade.position.x += delta
      side.remove(grenade)
    },
  },
})
defineProtocol({
  ...definition,
  moves: { grenade: (_grenade: With<Entity, "position">, _delta, _side: World<Entity>) => {} },
})
// @ts-expect-error No such component.
defineProtocol({ ...definition, moves: { granade() {} } })
