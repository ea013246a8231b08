// T1 to T4 over a game that uses everything at once, with a mounted list. The model is a
// description of the world, written without the history's code, for each checkpoint.
import {
  createColumns,
  createHistory,
  createLevel,
  createSchedule,
  createSchema,
  defineLinks,
  defineRelation,
  World,
} from "@troupe-ecs/core"
import fc from "fast-check"
import { expect, test } from "vitest"
import { createReactAPI } from "../src/index.js"
import { change, mount } from "./support/index.jsx"

const DOCUMENT = {
  version: 1,
  systems: ["drift"],
  entities: [{ name: "base", components: { hp: 50, bag: { items: [] }, position: { x: 1 } } }],
}

async function createGame() {
  const world = new World()
  const family = defineRelation(world, "parent", { cascade: true })
  const likes = defineLinks(world, "likes")
  const columns = createColumns(world, { position: { x: Float32Array } }, { capacity: 4000 })
  const schema = createSchema(world, { mesh: { transient: true } }, { hierarchy: family })
  const schedule = createSchedule(world, { fixedStep: 0.1 })
  const shots = schema
    .prefab({ components: { hp: 2, position: { x: 0 }, bag: { items: [] } } })
    .pool(2)
  const [placed, living] = [world.with("position"), world.with("hp")]

  schedule.defineTimer("wound", (entity, by) => entity.hp && (entity.hp -= by))
  const fire = () => schedule.delay(0.25, "wound", { entity: shots.spawn(), data: 2 })
  schedule.add(fire, { name: "gun", phase: "fixed", every: 0.3, group: "guns" })
  schedule.add(() => world.removeAll(living.entities.filter((e) => e.hp <= 0)), { phase: "fixed" })
  const drift = ({ elapsed }) =>
    columns.rows(placed).forEach((row, i) => {
      if (i % 2) columns.arrays.position.x[row] += elapsed
    })
  const level = createLevel(schema, DOCUMENT, { schedule, systems: { drift } })
  await level.start()
  return {
    world,
    family,
    likes,
    schedule,
    shots,
    level,
    history: createHistory(world, { schema, schedule }),
  }
}

function isAncestor(entity, of) {
  for (let at = of; at; at = at.parent) if (at === entity) return true
  return false
}

const ACTIONS = {
  spawn: ({ world }, _, __, n) => world.add({ hp: n + 1, bag: { items: [n] } }),
  shoot: ({ shots }, a) => shots.spawn({ parent: a }),
  remove: ({ world }, a) => world.remove(a),
  adopt: ({ world }, a, b) => isAncestor(a, b) || world.update(a, "parent", b),
  like: ({ likes }, a, b, n) => (n % 3 ? likes.add(a, b, { n }) : likes.remove(a, b)),
  toggle: ({ world }, a) => (world.isEnabled(a) ? world.disable(a) : world.enable(a)),
  mute: ({ world }, a, _, n) => world[n % 2 ? "disableComponent" : "enableComponent"](a, "hp"),
  place: ({ world }, a, _, n) => world.update(a, "position", n % 3 ? { x: n } : undefined),
  nudge: (_, a, __, n) => a.position && (a.position.x = n),
  pack: (_, a, __, n) => a.bag.items.push({ n }),
  heal: (_, a) => a.hp++,
  draw: ({ world }, a, _, n) => world.update(a, "mesh", { n }),
  fuse: ({ schedule }, a, _, n) => schedule.delay(n / 10, (e) => e.hp--, { entity: a }),
  guns: ({ schedule }, _, __, n) => (n % 2 ? schedule.disable("guns") : schedule.enable("guns")),
}

/** An entity's data as text. `nameOf` says what to call another entity. */
function describe({ world, family, likes }, e, nameOf) {
  const links = Array.from(e.likes ?? [], ([target, data]) => [nameOf(target), data])
  const states = [world.isEnabled(e), world.isComponentEnabled(e, "hp"), e.disabledByCascade]
  const own = JSON.stringify([e.hp, e.bag, e.position, nameOf(e.parent), e.likes && links, states])
  const sources = [family, likes].map((relation) => relation.sources(e).entities.map(nameOf))
  return { own, sources }
}

function observe(game) {
  const { world } = game
  return world.entities.map((e) => ({
    id: world.id(e),
    objects: [e, e.bag, e.bag.items, e.position, e.likes],
    ...describe(game, e, (other) => world.id(other)),
  }))
}

/** Plays on, and returns what happened, with places in the order for ids, which are never reused. */
function future(game) {
  const { world, schedule } = game
  return [0.07, 0.2, 0.16, 0.2].map((delta) => {
    schedule.run(delta)
    const { entities } = world
    return [
      schedule.elapsed,
      schedule.alpha,
      entities.map((e) => describe(game, e, (other) => entities.indexOf(other))),
    ]
  })
}

const kinds = [
  ...Object.keys(ACTIONS),
  "spawn",
  "run",
  "run",
  "checkpoint",
  "checkpoint",
  "rewind",
  "rewind",
]
const steps = fc.array(fc.tuple(fc.constantFrom(...kinds), fc.nat(20), fc.nat(20), fc.nat(9)), {
  maxLength: 50,
  size: "max",
})

async function play(program, hears) {
  const game = await createGame()
  const { world, schedule, history, level } = game
  const { Entities } = createReactAPI(world)
  const living = world.with("hp")
  const [rendered, heard] = [new Set(), new Set()]
  const row = (e) => (rendered.add(e), `${world.id(e)},`)
  const view = await mount(<Entities in={living}>{row}</Entities>)
  // Without listeners, a rewind takes shorter paths.
  for (const signal of hears
    ? ["onEntityAdded", "onEntityRemoved", "onEntityChanged", "onEnabledChanged"]
    : []) {
    world[signal].subscribe((e) => heard.add(e))
  }
  const saved = []
  let highestId = 0

  async function rewind({ checkpoint, state }) {
    const before = new Map(
      observe(game).map((one) => [one.id, { ...one, mesh: one.objects[0].mesh }]),
    )
    heard.clear()
    rendered.clear()
    await change(() => history.rewind(checkpoint))
    const after = observe(game)
    expect(after.map(({ id, own, sources }) => [id, own, sources])).toEqual(
      state.map(({ id, own, sources }) => [id, own, sources]),
    )
    after.forEach(({ id, own, objects }, i) => {
      const [e] = objects
      const old = before.get(id)
      const isSame = (other) => objects.every((object, k) => object === other.objects[k])
      expect(isSame(state[i])).toBe(true)
      expect(e.mesh).toBe(old?.mesh)
      const differs = !old || old.own !== own || !isSame(old)
      if (hears) expect(heard.has(e)).toBe(differs)
      if (!differs) expect(rendered.has(e)).toBe(false)
    })
    expect(view.text()).toBe(living.entities.map((e) => `${world.id(e)},`).join(""))
    expect(level.find("base")).toBe(world.entity(1))
  }

  for (const [kind, a, b, n] of program) {
    const pick = (i) => world.entities[i % world.size]
    if (kind === "checkpoint") {
      const entry = { checkpoint: history.checkpoint(), state: observe(game) }
      saved.push(entry)
      if (n % 2) continue
      await change(() => (entry.future = future(game)))
      await rewind(entry)
    } else if (kind === "rewind" && saved.length > 0) {
      const entry = saved[a % saved.length]
      await rewind(entry)
      if (entry.future && n % 2) await change(() => expect(future(game)).toEqual(entry.future))
    } else if (kind === "run") await change(() => schedule.run(n / 40))
    else if (kind === "spawn" || (world.size > 0 && kind in ACTIONS)) {
      let result
      await change(() => (result = ACTIONS[kind](game, pick(a), pick(b), n)))
      if (kind === "spawn") expect(world.id(result)).toBeGreaterThan(highestId)
    }
    highestId = Math.max(highestId, ...world.entities.map((e) => world.id(e)))
  }
  await view.unmount()
}

test("random games rewind to the same objects, with the same future, and tell only what differs", async () => {
  await fc.assert(fc.asyncProperty(steps, fc.boolean(), play), {
    seed: 16,
    numRuns: Number(process.env.RUNS ?? 80),
  })
})
