// Movement, a hitscan and a grenade, with Colyseus's own prediction and rewind.
import { Room } from "@colyseus/core"
import { schema, t } from "@colyseus/schema"
import { Predict } from "@colyseus/sdk/predict"
import { fly, patrol, playSound, shoot, TICK_RATE, walk } from "./rules.js"

const xz = { x: t.float32(), z: t.float32() }
const Input = schema({ ...xz, yaw: t.float32(), fire: t.boolean(), lob: t.boolean() })
const Body = schema(xz)
const Grenade = schema({ ...xz, yaw: t.float32(), owner: t.string(), born: t.float64() })
const State = schema({ heroes: t.map(Body), target: Body, grenades: t.array(Grenade) })

export class Arena extends Room {
  state = new State({ target: new Body({ x: 0, z: 15 }) })
  inputs = this.defineInput(Input, { bufferMaxSize: 64 })
  rewind = this.allowRewindState({ maxRewindMs: 500 })

  onCreate() {
    const { heroes, target, grenades } = this.state
    this.patchRate = 1000 / TICK_RATE
    this.rewind.attach(target, { fields: ["x", "z"] })
    this.setFixedTimestep(({ dt, tick }) => {
      const now = this.clock.elapsedTime
      for (const [owner, hero] of heroes) {
        for (const input of this.inputs.get(owner)) {
          const { yaw } = input
          walk(hero, input, dt)
          if (input.lob) grenades.push(new Grenade({ x: hero.x, z: hero.z, yaw, owner, born: now }))
          if (!input.fire) continue
          shoot(hero, yaw, this.rewind.lastSeenBy(owner).read(target, ["x", "z"]))
          this.broadcast("fired", { yaw }, { except: this.clients.get(owner) })
        }
      }
      patrol(target, tick)
      for (const grenade of grenades) fly(grenade, grenade.yaw, dt)
      while (grenades.length > 0 && now - grenades[0].born > 1000) grenades.shift()
    }, TICK_RATE)
  }

  onJoin({ sessionId }) {
    this.state.heroes.set(sessionId, new Body({ x: 0, z: 0 }))
  }

  onDrop(client) {
    this.allowReconnection(client, 20)
  }

  onLeave({ sessionId }) {
    this.state.heroes.delete(sessionId)
  }
}

export async function play(client, readControls, onFrame) {
  const room = await client.joinOrCreate("arena")
  await new Promise((resolve) => room.onStateChange.once(resolve))
  const { heroes, target } = room.state
  const input = room.input()
  const predict = Predict.get(room, { mode: "lerp" })
  predict.attach(target, { x: "lerp", z: "lerp" })
  predict.attachAll("heroes", { x: "lerp", z: "lerp" })
  const grenades = predict.spawns("grenades", {
    owned: (grenade) => grenade.owner === room.sessionId,
    spawnTime: (grenade) => grenade.born,
    step: (grenade, dt) => fly(grenade, grenade.yaw, dt),
    fields: ["x", "z"],
  })
  predict.reconciler(heroes.get(room.sessionId), {
    input,
    step({ dt, isReplay }, hero, command) {
      walk(hero, command, dt)
      if (command.lob && !isReplay) grenades.spawn({ x: hero.x, z: hero.z, yaw: command.yaw })
      if (command.fire && !isReplay) playSound(command)
    },
  })
  room.onMessage("fired", playSound)

  onFrame((now) => {
    for (let due = predict.tick(now); due > 0; due--) {
      Object.assign(input.data, readControls())
      input.send()
    }
  })
  return { heroes, target, grenades, predict }
}
