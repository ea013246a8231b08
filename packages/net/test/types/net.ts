import { createSchedule, createSchema, type With, World } from "@troupe-ecs/core"
import { createRoomClass, type JoinData } from "../../src/colyseus/server.js"
import {
  type Client,
  createHost,
  createReplica,
  defineProtocol,
  type Host,
  loopback,
  type Payload,
  quantized,
  type Replica,
} from "../../src/index.js"
import { useConnection, useServerEvent } from "../../src/react/index.js"

interface Entity {
  position?: { x: number; y: number; z?: number }
  health?: number
  ship?: true
  alive?: boolean
  kind?: "red" | "blue"
  parent?: Entity
  gun?: { target?: Entity; reload: number; secret: string }
  bag?: Map<string, number>
}

const world = new World<Entity>()
const schedule = createSchedule(world, { fixedStep: 1 / 30, context: { seed: 1 } })
const schema = createSchema(world, { position: { defaults: { x: 0, y: 0 } } })

const protocol = defineProtocol({
  components: {
    position: { x: quantized(0.01), y: "f32" },
    health: "int",
    ship: "tag",
    alive: "bool",
    kind: "string",
    parent: "entity",
    gun: { target: "entity", reload: "f64" },
    bag: "data",
  },
  input: { x: "f32", fire: "bool" },
  events: { hit: { target: "entity", damage: "int" } },
  control(ship, input, delta) {
    ship.position.x += input.x * delta
    input.fire satisfies boolean
    // @ts-expect-error The input has no such field.
    input.y = 1
    // @ts-expect-error What is not replicated cannot be predicted.
    ship.gun.secret = ""
  },
})

const keys: Payload<typeof protocol.input> = { x: 0, fire: false }
const host = createHost(schedule, protocol, {
  schema,
  entities: world.with("position"),
  onJoin: () => world.add({ ship: true }),
  interest: (client) => (client.input.fire ? world : [client.entity!]),
})
const replica = createReplica(schedule, protocol, { schema, input: () => keys })
host satisfies Host<Entity>
replica satisfies Replica<Entity>
replica.schedule.world satisfies World<Entity>
host.accept(loopback()[0]).entity satisfies Entity | undefined
host.emit("hit", { target: world.first, damage: 1 })
replica.on("hit", ({ target, damage }) => (target?.health ?? 0) + damage)

// @ts-expect-error No such event.
host.emit("miss", {})
// @ts-expect-error The damage is a number.
host.emit("hit", { target: undefined, damage: "1" })
// @ts-expect-error No such event.
replica.on("miss", () => {})
// @ts-expect-error The input has the wrong type.
createReplica(schedule, protocol, { schema, input: () => ({ fire: 1 }) })
// @ts-expect-error It is no entity of this world.
createHost(schedule, protocol, { schema, onJoin: () => ({ health: "full" }) })

// The types are named by the protocol.
function serve(
  served: Host<Entity, typeof protocol>,
  player: Client<Entity, typeof protocol>,
): void {
  served.emit("hit", { target: player.entity, damage: player.input.x }, player)
  // @ts-expect-error No such event.
  served.emit("miss", {})
  // @ts-expect-error The input has no such field.
  void player.input.y
}
serve(host, host.clients[0]!)
const following: Replica<Entity, typeof protocol> = replica
following.on("hit", ({ damage }) => damage satisfies number)
// @ts-expect-error The events alone are no protocol.
type Misnamed = Replica<Entity, typeof protocol.events>

// `control` may name its own type, and a client's data takes the type that onJoin gives it.
const steer = (ship: With<Entity, "position">, input: { x: number }): void => {}
const small = defineProtocol({ components: { ship: "tag" }, input: { x: "f32" }, control: steer })
const named = createHost(schedule, small, {
  onJoin(client: Client<Entity, typeof small, string>) {},
})
named.clients[0]?.data satisfies string | undefined
// @ts-expect-error The input lacks what `control` needs.
defineProtocol({ components: { ship: "tag" }, input: { y: "f32" }, control: steer })
// @ts-expect-error No such type.
defineProtocol({ components: { health: "float" } })

// A protocol that does not fit the entity type.
// @ts-expect-error No such component.
createHost(schedule, defineProtocol({ components: { helth: "int" } }))
// @ts-expect-error No such component.
createReplica(schedule, defineProtocol({ components: { helth: "int" } }))
// @ts-expect-error A number is no string.
createHost(schedule, defineProtocol({ components: { health: "string" } }))
// @ts-expect-error A string is no number.
createHost(schedule, defineProtocol({ components: { kind: quantized(1) } }))
// @ts-expect-error A tag cannot be false.
createHost(schedule, defineProtocol({ components: { alive: "tag" } }))
// @ts-expect-error No such field.
createHost(schedule, defineProtocol({ components: { position: { x: "f32", w: "f32" } } }))
// @ts-expect-error The field may be missing.
createHost(schedule, defineProtocol({ components: { position: { z: "f32" } } }))
// @ts-expect-error The field is a number.
createHost(schedule, defineProtocol({ components: { position: { x: "bool" } } }))
// @ts-expect-error A record is no number.
createHost(schedule, defineProtocol({ components: { position: "f32" } }))
// @ts-expect-error A number is no record.
createHost(schedule, defineProtocol({ components: { health: { x: "f32" } } }))
// @ts-expect-error A vector is no entity.
createHost(schedule, defineProtocol({ components: { position: "entity" } }))
// @ts-expect-error A number is no entity.
createHost(schedule, defineProtocol({ components: { health: "entity" } }))

// A world without a type takes any protocol, and a union's members count together.
createHost(createSchedule(new World()), protocol)
createHost(createSchedule(new World<{ ship: true } | { health: number }>()), small)

function useHud(): void {
  useConnection(replica).entity?.health satisfies number | undefined
  useServerEvent(replica, "hit", ({ damage }) => damage satisfies number)
  // @ts-expect-error No such event.
  useServerEvent(replica, "miss", () => {})
}

class Arena extends createRoomClass(async () => ({ host })) {
  override maxClients = 4
  static override async onAuth(token: string): Promise<boolean> {
    return token === "open sesame"
  }
  override async onJoin(...joining: Parameters<InstanceType<typeof Base>["onJoin"]>) {
    await super.onJoin(...joining)
  }
}
const Base = createRoomClass(() => ({ host: named, dispose() {} }))
declare const server: import("@colyseus/core").Server
server.define("arena", Arena)
declare const data: JoinData<{ name: unknown }>
createRoomClass((_options: { lives: number }, _room, untrusted) => {
  // @ts-expect-error A player has sent it, so it can be anything.
  untrusted.map.trim()
  return { host }
})
