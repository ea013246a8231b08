// N1 to N4 together: a random game over a bad network, checked at every step and at the end.
import { createColumns, createSchema, defineRelation, restore, snapshot } from "@troupe-ecs/core"
import { expect, test } from "vitest"
import { defineProtocol } from "../src/index.js"
import { game, protocol as base, seeded } from "./support/game.js"

const REFERENCES = ["parent", "rival"]

function play(seed) {
  const random = seeded(seed)
  const hasInterest = seed % 4 !== 0
  /** For each ship on the host, the serial numbers of the inputs that moved it. */
  const applied = new Map()
  const protocol = defineProtocol({
    components: { ...base.components, rival: "entity", stamp: { a: "int" }, echo: "int" },
    input: { ...base.input, serial: "int" },
    events: { died: { who: "entity", health: "int", about: "data" } },
    control(ship, input, delta) {
      base.control(ship, input, delta)
      applied.get(ship)?.push(input.serial)
    },
  })
  const sees = (client, entity) => entity.always || (entity.group + client.data.shift) % 3 === 0
  const { world, schedule, schema, host, players, join, run } = game({
    protocol,
    prepare(each) {
      defineRelation(each, "rival")
      if (random() < 0.4) createColumns(each, { position: { x: Float64Array, y: Float64Array } })
      return createSchema(
        each,
        {},
        { hierarchy: defineRelation(each, "parent", { cascade: true }) },
      )
    },
    onJoin() {
      const ship = world.add({ ship: true, name: `ship ${serial++}`, position: { x: 0, y: 0 } })
      applied.set(ship, [])
      return ship
    },
    interest: hasInterest ? (client) => world.entities.filter((e) => sees(client, e)) : undefined,
  })
  let serial = 0
  let isStill = false
  const pool = schema.prefab({ components: { position: { x: 0, y: 0 }, name: "" } }).pool(4)
  const things = () => world.entities.filter((e) => !e.ship && !e.always)
  const any = () => random.pick(things())

  // Two entities that change together in every tick, so that half a tick would show.
  world.add({ name: "left", always: true, stamp: { a: 0 } })
  world.add({ name: "right", always: true, echo: 0 })
  world.add({ name: "never seen", group: NaN, health: 1 })
  const place = () => ({ x: 200 * random() - 100, y: 1e6 * random() })
  const fresh = () => ({ name: `thing ${serial++}`, group: random.int(3), position: place() })
  const canAdopt = (e, parent) =>
    parent !== e && parent.group >= 0 && !schema.hierarchy.ancestors(parent).includes(e)
  /** Its last health is one that no tick has had. */
  function die(who) {
    const about = [world.queue.remove(world.queue.add({ secret: "classified" }))]
    host.emit("died", { who, health: (who.health = serial++), about })
    world.remove(who)
  }
  const edits = [
    () => world.add({ ...fresh(), secret: "classified" }),
    () => world.add({ ...fresh(), health: random.int(100) }),
    () => pool.spawn(fresh()),
    (e) => random() < 0.6 && world.remove(e),
    (e) => e.position && (e.position.x += random() - 0.5),
    (e) => world.update(e, "position", random() < 0.8 ? place() : undefined),
    (e) => (e.health = random() < 0.8 ? random.int(1e12) - 5e11 : undefined),
    (e) => world.update(e, "mass", random() * 1e300),
    (e) => (e.group = random.int(3)),
    (e) => world.update(e, "rival", any()),
    (e, other = any()) => canAdopt(e, other) && world.update(e, "parent", other),
    (e, { parent } = e) => {
      if (!parent) return
      world.removeComponent(e, "parent")
      world.update(parent, "parent", e)
    },
    (e) =>
      world.update(e, "aim", { target: any(), spread: random.int(9) / 4, locked: random() < 0.5 }),
    (e) => world.update(e, "bag", { items: [random.int(9)], friends: new Set([any(), any()]) }),
    (e) => e.bag?.items.push("more"),
    (e) => e.bag?.items.push("cut 😀".slice(0, 5)),
    (e) => e.bag?.friends.add(world.remove(world.add({ secret: "classified" }))),
    (e) => e.bag?.friends.add(schema.clone({ ...e, secret: "classified" })),
    (e) => e.bag && (e.bag.again = e.bag.items),
    (e) => die(e),
    () => die(world.add({ ...fresh(), secret: "classified" })),
    (e) => (random() < 0.4 ? world.disable(e) : world.enable(e)),
    (e) => world[random() < 0.5 ? "disableComponent" : "enableComponent"](e, "mass"),
  ]
  schedule.add(
    () => {
      if (isStill) return
      world.with("echo").first.echo = ++world.with("stamp").first.stamp.a
      for (let i = random.int(4); i > 0; i--) {
        const entity = any()
        if (entity.group >= 0) random.pick(edits)(entity)
        else random.pick(edits.slice(0, 3))()
      }
    },
    { phase: "fixed" },
  )

  function addPlayer() {
    const lag = { latency: random.pick([0, 0.05, 0.3]), jitter: random.pick([0, 0.08]), seed }
    const player = join(lag, { shift: random.int(3) })
    player.keys = { serial: 0, x: 0, y: 0 }
    player.world.with("name").onEntityAdded.subscribe((entity) => (entity.mesh = entity.name))
    player.world.onMembersChanged.subscribe(() => checkWhole(player))
    player.world.onComponentChanged("echo").subscribe(() => checkClock(player))
    player.replica.on("died", ({ who, health }) => {
      // Only an event that has waited for a snapshot can have lost its entity.
      if (hasInterest || who) deaths.push([who, health])
    })
  }

  const deaths = []
  function checkClock({ world: local }) {
    const [{ stamp } = {}, { echo } = {}] = ["stamp", "echo"].map((name) =>
      local.with(name).entities.at(-1),
    )
    if (stamp && echo && stamp.a !== echo) throw new Error("A tick was torn.")
  }

  function checkWhole({ world: local, named }) {
    if (named("left")?.stamp.a !== named("right")?.echo) throw new Error("A tick was torn.")
    const names = new Set()
    for (const entity of local) {
      if (names.has(entity.name)) throw new Error(`There are two of ${entity.name}.`)
      names.add(entity.name)
      if (entity.mesh !== entity.name) throw new Error("An object has become another entity.")
      const targets = [
        entity.parent,
        entity.rival,
        entity.aim?.target,
        ...(entity.bag?.friends ?? []),
      ]
      if (targets.some((e) => e !== undefined && !local.has(e)))
        throw new Error("A reference dangles.")
    }
  }

  const mishaps = [
    (p) => p.cable.replica.stall(),
    (p) => p.cable.host.stall(),
    (p) => p.cable.drop(),
    (p) => (p.asleep = true),
    (p) => p.client.data.shift++,
    (p) => p.connect(),
    () => players.length < 4 && addPlayer(),
    (p) => (p.cable.replica.stall(), (p.bandwidth = 20)),
    () => random() < 0.3 && restore(world, JSON.stringify(snapshot(world))),
    (p) => random() < 0.3 && restore(p.world, snapshot(p.world)),
  ]
  function mend(player) {
    player.cable.replica.flow()
    player.cable.host.flow()
    player.cable.restore()
    player.asleep = false
    player.bandwidth = 0
  }

  addPlayer()
  const patience = seed % 3 === 0 ? 0.003 : 0.05
  for (let step = 0; step < 500; step++) {
    for (const player of players) {
      if (random() < 0.02) random.pick(mishaps)(player)
      if (random() < patience) mend(player)
      if (player.bandwidth && player.cable.replica.held)
        player.cable.replica.trickle(player.bandwidth)
      player.keys = { serial: step + 1, x: 10 * random() - 5, y: 1 }
    }
    run(1)
    players.forEach(checkWhole)
  }
  isStill = true
  for (const player of players) {
    mend(player)
    player.keys = { serial: 0 }
  }
  run(450)

  /** An entity in a form that can be compared across worlds. */
  function outline(entity, isSeen, isOn = () => true) {
    const name = (e) => (isSeen(e) ? e.name : undefined)
    const { health, ship, aim, bag, stamp, echo } = entity
    return {
      ...{ health, ship, stamp, echo, name: entity.name, placed: !!entity.position },
      mass: isOn(entity) ? entity.mass : undefined,
      references: REFERENCES.map((key) => name(entity[key])),
      aim: aim && { ...aim, target: name(aim.target) },
      bag: bag && {
        items: bag.items,
        isShared: bag.again === bag.items,
        friends: [...bag.friends].filter(isSeen).map(name),
      },
    }
  }
  const byName = (a, b) => a.name.localeCompare(b.name)
  expect(host.clients).toHaveLength(players.length)
  for (const { client, replica, world: local, named, cable } of players) {
    const wanted = world.entities.filter(
      (e) => !hasInterest || e === client.entity || sees(client, e),
    )
    const enabled = (e) => world.isEnabled(e)
    const seen = new Set(wanted.filter(enabled))
    for (const e of seen) if (e.parent && enabled(e.parent)) seen.add(e.parent)

    expect(replica.state).toBe("connected")
    const isOn = (e) => world.isComponentEnabled(e, "mass")
    expect(local.entities.map((e) => outline(e, Boolean)).sort(byName)).toEqual(
      [...seen].map((e) => outline(e, (other) => seen.has(other), isOn)).sort(byName),
    )
    for (const { name, position } of seen) {
      for (const axis of position ? ["x", "y"] : []) {
        expect(Math.abs(named(name).position[axis] - position[axis])).toBeLessThan(0.005001)
      }
    }
    expect({ ...replica.entity.position }).toEqual({ ...client.entity.position })

    const traffic = Buffer.concat(cable.replica.received)
    expect(traffic.includes("classified")).toBe(false)
    expect(traffic.includes("never seen")).toBe(!hasInterest)
    expect(cable.replica.received.at(-1).length).toBeLessThanOrEqual(4)
  }
  expect(deaths.filter(([who, health]) => who?.health !== health)).toEqual([])
  for (const serials of applied.values()) {
    const moves = serials.filter((each) => each > 0)
    expect(moves).toEqual([...new Set(moves)].sort((a, b) => a - b))
  }
}

const seeds = Array.from({ length: Number(process.env.SEEDS ?? 12) }, (_, i) => i + 1)
test.each(seeds)("replicas converge, tick by whole tick, with seed %i", play)
