// Movement, a hitscan and a grenade, with Troupe's netcode in a Colyseus room.
import { createSchedule, World } from "@troupe-ecs/core"
import { createHost, createReplica, defineProtocol } from "@troupe-ecs/net"
import { createRoomClass } from "@troupe-ecs/net/colyseus"
import { joinRoom } from "@troupe-ecs/net/colyseus-client"
import { fly, patrol, playSound, shoot, TICK_RATE, walk } from "./rules.js"

const xz = { x: "f32", z: "f32" }
const protocol = defineProtocol({
  components: { name: "string", position: xz, yaw: "f32" },
  input: { ...xz, yaw: "f32", fire: "bool", lob: "bool" },
  events: { fired: { by: "entity", yaw: "f32" } },
  control(hero, input, delta, world, emit) {
    walk(hero.position, input, delta)
    if (input.lob) world.add({ name: "grenade", position: { ...hero.position }, yaw: input.yaw })
    if (input.fire) emit("fired", { by: hero, yaw: input.yaw })
  },
  moves: { yaw: (grenade, delta) => fly(grenade.position, grenade.yaw, delta) },
})

export const Arena = createRoomClass(() => {
  const world = new World()
  const schedule = createSchedule(world, { fixedStep: 1 / TICK_RATE })
  const target = world.add({ name: "target", position: { x: 0, z: 15 } })
  const onJoin = () => world.add({ name: "hero", position: { x: 0, z: 0 } })
  const host = createHost(schedule, protocol, { onJoin, lagCompensation: 0.5 })
  host.on("fired", ({ by, yaw }, client) => {
    shoot(by.position, yaw, host.seenBy(client, target, "position"))
  })
  world.with("yaw").onEntityAdded.subscribe((entity) => schedule.delay(1, world.remove, { entity }))
  schedule.add(() => patrol(target.position, schedule.steps), { phase: "fixed" })
  return { host }
})

export async function play(client, readControls) {
  const schedule = createSchedule(new World(), { fixedStep: 1 / TICK_RATE })
  const replica = createReplica(schedule, protocol, { input: readControls })
  replica.on("fired", playSound)
  replica.connect(await joinRoom(client, "arena"))
  return schedule
}
