// N5 to N8 together: a random shooter over a bad network, against ledgers of what each side did.
import {
  createColumns,
  createHistory,
  createLevel,
  createSchema,
  defineRelation,
  restore,
  scheduleOf,
  snapshot,
} from "@troupe-ecs/core"
import { onCorrected } from "@troupe-ecs/core/internal"
import { expect, test } from "vitest"
import { defineProtocol, ownerOnly } from "../../src/index.js"
import { game, protocol as base, seeded, STEP } from "../support/game.js"

const LOOK_BACK = 0.5
const FUSE = 40
const JUMP = 1000
const yard = {
  version: 1,
  entities: Array.from({ length: 6 }, (_, i) => ({
    components: { name: `crate ${i}`, position: { x: i + 0.004, y: 0 }, health: 3, group: i % 3 },
  })),
}

function fly(grenade, delta, world) {
  grenade.position.x += 5 * delta
  if (++grenade.fuse > FUSE) world.remove(grenade)
}

/** Each value once, in the order of its first appearance. */
const distinct = (list) => [...new Set(list)]

async function play(seed) {
  const random = seeded(seed)
  const hasInterest = seed % 2 === 0
  const hasLoads = seed % 3 === 0
  const hasDrops = seed % 4 !== 1
  const hasMoves = seed % 5 < 2
  const spawners = new WeakMap()

  const protocol = defineProtocol({
    components: { ...base.components, shot: "int", fuse: "int", diary: ownerOnly("string") },
    input: { ...base.input, serial: "int" },
    events: { fired: { by: "entity", serial: "int" } },
    commands: { buy: { serial: "int" } },
    control(hero, input, delta, side, emit) {
      base.control(hero, input, delta)
      if (side === world && input.serial > 0) ledgerOf(input.serial).applied.push(input.serial)
      if (!input.fire) return
      const values = { shot: input.serial, fuse: 0, position: { ...hero.position } }
      spawners.get(side)[input.serial % 4](values)
      emit("fired", { by: hero, serial: input.serial })
      const ring = () => side === world || ledgerOf(input.serial).rung.push(input.serial)
      scheduleOf(side).delay(3 * STEP, ring, { transient: true })
      // Only the host's copy of this may last.
      for (const crate of side.with("health").without("ship"))
        crate.health += side === world ? 0 : 1
    },
    moves: hasMoves ? { shot: fly } : {},
  })
  const sees = (client, entity) =>
    entity.group === undefined || (entity.group + client.data.shift) % 3 > 0
  const { world, schedule, schema, host, players, join, run } = game({
    protocol,
    lagCompensation: LOOK_BACK,
    prepare(side) {
      if (random() < 0.5) createColumns(side, { position: { x: Float64Array, y: Float64Array } })
      const own = createSchema(
        side,
        {},
        { hierarchy: defineRelation(side, "parent", { cascade: true }) },
      )
      const setup = ({ shot }) => side === world || ledgerOf(shot).setUp.push(shot)
      const prefab = own.prefab({ components: { position: { x: 0, y: 0 } }, setup })
      spawners.set(side, [
        side.add,
        side.queue.add,
        ...[prefab, prefab.pool(2)].map((maker) => (values) => maker.spawn(values)),
      ])
      return own
    },
    onJoin: ({ id }) =>
      world.add({
        name: `p${id}`,
        ship: true,
        position: { x: 0, y: 0 },
        health: 0,
        diary: `diary of p${id}`,
      }),
    interest: hasInterest ? (client) => world.entities.filter((e) => sees(client, e)) : undefined,
  })
  await createLevel(schema, yard).start()
  world.add({ name: "runner", position: { x: 0, y: 0 } })
  const named = (name) => world.entities.find((entity) => entity.name === name)

  let isStill = false
  /** The runner's place at the end of each of the host's steps. */
  const trail = []
  schedule.add(
    ({ delta }) => {
      for (const grenade of hasMoves ? [] : world.with("shot")) fly(grenade, delta, world)
      if (!isStill) named("runner").position.x = trail.length
      trail.push(named("runner").position.x)
    },
    { phase: "fixed" },
  )

  // A serial number tells whose it is, and rises with each input and command of that player.
  const ledgers = []
  const ledgerOf = (serial) => ledgers[Math.floor(serial / 1e6)]
  host.on("buy", ({ serial }) => {
    ledgerOf(serial).applied.push(serial)
    ledgerOf(serial).bought.push(serial)
  })
  host.on("fired", ({ serial }, client) => {
    const { applied, hostHeard, aims } = ledgerOf(serial)
    expect(applied.at(-1)).toBe(serial)
    hostHeard.push(serial)
    const seen = host.seenBy(client, named("runner"), "position")
    const oldest = trail.at(-1 - LOOK_BACK / STEP) ?? 0
    if (!hasLoads && aims.has(serial)) expect(seen.x).toBe(Math.max(oldest, aims.get(serial)))
  })
  const systemSaw = []
  const watchInputs = () =>
    host.clients.forEach(({ input }) => input.fire && systemSaw.push(input.serial))
  schedule.add(watchInputs, { phase: "fixed" })

  async function addPlayer() {
    const lists = ["tapped", "applied", "ordered", "bought", "hostHeard", "heard", "appeared"]
    lists.push("rung", "setUp", "news")
    const ledger = Object.fromEntries(lists.map((name) => [name, []]))
    Object.assign(ledger, {
      serial: 1e6 * ledgers.length,
      aims: new Map(),
      pushed: 0,
      corrected: 0,
    })
    ledgers.push(ledger)
    function input() {
      if (isStill) return {}
      const serial = ++ledger.serial
      const fire = player.replica.entity !== undefined && random() < 0.15
      if (fire) ledger.tapped.push(serial)
      if (fire && player.named("runner")) ledger.aims.set(serial, player.named("runner").position.x)
      ledger.x = Math.fround(4 * random() - 2)
      return { serial, fire, x: ledger.x }
    }
    const lag = { latency: random.pick([0, 0.05, 0.15, 0.3]), jitter: random.pick([0, 0.06]), seed }
    const predict = random() < 0.7 && !hasMoves ? fly : undefined
    const player = join(lag, { shift: 0 }, { input, predict }, false)
    player.ledger = ledger
    if (random() < 0.6) await createLevel(player.schema, yard).start()
    player.connect()
    player.replica.on("fired", ({ serial }) => ledger.heard.push(serial))
    player.world.with("shot").onEntityAdded.subscribe(({ shot }) => ledger.appeared.push(shot))
    onCorrected(player.world).subscribe((entity, from, to) =>
      ledger.news.push([entity, to[0] - from[0]]),
    )
    player.schedule.onTeleport.subscribe((entity) => ledger.news.push([entity, "snap"]))
  }

  function checkStep({ world: local, ledger, replica }) {
    const shots = local.with("shot").entities.map(({ shot }) => shot)
    if (!hasLoads) expect(shots).toEqual(distinct(shots))
    // In the step of the tap, and not when the host answers.
    expect(ledger.heard.filter((serial) => ledgerOf(serial) === ledger)).toEqual(ledger.tapped)
    if (ledger.tapped.length > 0) expect(ledger.appeared).toContain(ledger.tapped.at(-1))
    expect(local.with("diary").entities).toEqual(replica.entity ? [replica.entity] : [])
  }

  /** N7: views are told of all that moves the hero but its own input, and of no more than that. */
  function watchMotion({ ledger, replica }) {
    const hero = replica.entity
    const before = hero?.position.x
    ledger.x = 0
    ledger.news = []
    return () => {
      if (!hero || hero !== replica.entity) return
      const news = ledger.news.flatMap(([entity, what]) => (entity === hero ? [what] : []))
      const corrected = news.reduce((sum, what) => sum + (what === "snap" ? 0 : what), 0)
      expect(hero.position.x - before).toBeCloseTo(ledger.x * STEP + corrected, 9)
      ledger.corrected += corrected
      // A teleport is told after its correction, and so ends the easing of that.
      const jump = news.findIndex((what) => what > JUMP / 2)
      if (jump >= 0 && !hasDrops && !hasLoads) expect(news[jump + 1]).toBe("snap")
    }
  }
  function push({ client, ledger }, distance) {
    client.entity.position.x += distance
    ledger.pushed += distance
  }
  function runChecked() {
    const checks = players.map(watchMotion)
    run(1)
    for (const check of checks) check()
    players.forEach(checkStep)
  }

  const history = createHistory(world)
  const loads = []
  const mishaps = [
    (p) => p.cable.replica.stall(),
    (p) => p.cable.host.stall(),
    (p) => hasDrops && p.cable.drop(),
    (p) => hasDrops && (p.asleep = true),
    (p) => p.client.data.shift++,
    (p) => p.ledger.applied.length > 0 && push(p, 2),
    (p) => p.ledger.applied.length > 0 && (push(p, JUMP), schedule.teleport(p.client.entity)),
    () => (named(`crate ${random.int(6)}`) ?? {}).health--,
    () => world.remove(named(`crate ${random.int(6)}`) ?? {}),
    () => players.length < 3 && addPlayer(),
    (_, text = JSON.stringify(snapshot(world))) => loads.push(() => restore(world, text)),
    (_, mark = history.checkpoint()) => loads.push(() => history.rewind(mark)),
    () => hasLoads && random.pick(loads)?.(),
    (p) => hasLoads && restore(p.world, snapshot(p.world)),
  ]
  function mend(player) {
    player.cable.replica.flow()
    player.cable.host.flow()
    player.cable.restore()
    player.asleep = false
  }

  await addPlayer()
  await addPlayer()
  for (let step = 0; step < 400; step++) {
    for (const player of players) {
      const { ledger, replica, client } = player
      if (random() < 0.05) await random.pick(mishaps)(player)
      if (random() < 0.06) mend(player)
      // The host disagrees in these ticks, so they are followed by a replay.
      if (step % 100 < 40) client.entity.health++
      if (random() < 0.1)
        replica.send("buy", { serial: ledger.ordered[ledger.ordered.push(++ledger.serial) - 1] })
    }
    runChecked()
  }
  isStill = true
  players.forEach(mend)
  for (let step = 0; step < 200; step++) runChecked()

  const fired = ledgers.flatMap(({ hostHeard }) => hostHeard)
  const rising = (list) => list.toSorted((a, b) => a - b)
  expect(rising(systemSaw)).toEqual(rising(fired))
  for (const { ledger, client, replica, world: local, cable } of players) {
    const { tapped, applied, ordered, bought, hostHeard, heard, appeared } = ledger
    expect(replica.state).toBe("connected")
    expect(bought).toEqual(ordered)
    expect(applied).toEqual(distinct(applied))
    expect(heard).toEqual(distinct(heard))
    expect(hostHeard).toEqual(tapped.filter((serial) => applied.includes(serial)))
    if (!hasDrops) {
      expect(applied).toEqual(rising(applied))
      expect(hostHeard).toEqual(tapped)
      if (client.id < 3) expect(rising(heard)).toEqual(rising(fired))
    }
    expect(ledger.rung).toEqual(tapped)
    expect(ledger.setUp).toEqual(tapped.filter((serial) => serial % 4 >= 2))
    if (!hasDrops && !hasLoads) expect(ledger.corrected).toBeCloseTo(ledger.pushed, 6)
    if (!hasLoads) expect(appeared).toEqual(distinct(appeared))

    // N1: a crate out of view is there only while it is as the replica's own level made it.
    const outline = ({ name, health }) => `${name} ${health}`
    const shown = local.entities.map(outline)
    const visible = world.entities.filter((entity) => !hasInterest || sees(client, entity))
    expect(shown).toEqual(distinct(shown))
    expect(shown).toEqual(expect.arrayContaining(visible.map(outline)))
    for (const entity of local) {
      const original = named(entity.name)
      expect(entity.health).toBe(original.health)
      expect(entity.position.x).toBeCloseTo(original.position.x, 1.99)
      if (!visible.includes(original)) expect(entity.health).toBe(3)
    }
    expect(replica.entity.position.x).toBe(client.entity.position.x)

    const traffic = Buffer.concat(cable.replica.received)
    for (const { id } of host.clients)
      expect(traffic.includes(`diary of p${id}`)).toBe(id === client.id)
  }
}

const seeds = Array.from({ length: Number(process.env.SEEDS ?? 12) }, (_, i) => i + 1)
test.each(seeds)(
  "each action happens once, is judged as it was seen, and is corrected smoothly, with seed %i",
  play,
)
