// D1 to D5 together: a game that passes no option, played at random beside a naive reference.
// For a longer search, set RUNS and SEED.
import { act } from "@testing-library/react"
import { restore, snapshot } from "@troupe-ecs/core"
import fc from "fast-check"
import { StrictMode } from "react"
import { Vector3 } from "three"
import { expect, test } from "vitest"
import { mount } from "./support/index.jsx"
import { createGame } from "./support/skirmish/game.jsx"
import { OWNERS, Reference } from "./support/skirmish/reference.js"

const pick = (list, n) => list[n % list.length]
const namesOf = (list) => Array.from(list, ({ name }) => String(name)).sort()
const isOwned = ({ name }) => name in OWNERS

function counter() {
  let count = 0
  return () => `n${count++}`
}

/** The game and the reference, side by side. Saves outlast a session, as they do a page. */
class Session {
  checkpoints = []
  /** The object of each mounted owner, by its name. */
  owned = new Map()
  toasted = 0

  constructor(lasting) {
    this.lasting = lasting
    this.game = createGame(lasting.gameName)
    this.model = new Reference(lasting.modelName)
  }

  entityOf({ name }) {
    return this.game.world.entities.find((entity) => entity.name === name)
  }

  /** Mounts these owners, and unmounts the others. */
  async show(mounted) {
    const { App } = this.game
    if (this.view) await this.view.rerender(<App mounted={mounted} />)
    else this.view = await mount(<App mounted={mounted} />, { wrapper: StrictMode })
    for (const name in OWNERS) {
      if (mounted.includes(name) === this.model.mounts.has(name)) continue
      if (mounted.includes(name)) this.model.mount(name)
      else this.model.unmount(name)
    }
  }
}

/** What a player can do to one entity. `other` is a second one, which may be the same. */
const EDITS = {
  hit({ entity, thing }) {
    if (thing.health === undefined) return
    entity.health -= 2
    thing.health -= 2
  },
  drag({ entity, thing, n }) {
    entity.position.setX((thing.x = n % 8))
    if (entity.body) entity.body.mass = ++thing.mass
  },
  brake({ entity, thing }) {
    if (entity.velocity) entity.velocity.x = thing.speed /= 2
  },
  remove({ game, model, entity, thing }) {
    game.world.remove(entity)
    model.remove(thing.name)
  },
  aim({ game, entity, thing, other }) {
    if (entity.target) entity.target = other
    else game.world.update(entity, "target", other)
    thing.target = other.name
  },
  like({ game, entity, thing, other }) {
    game.likes.add(entity, other, 1)
    thing.likes = [...new Set([...thing.likes, other.name])]
  },
  attach({ game, model, entity, thing, other }) {
    if (thing.isOff || model.lineOf(model.find(other.name)).includes(thing)) return
    game.world.update(entity, "parent", other)
    thing.parent = other.name
  },
  /** Nothing has noticed the hit when the rewind comes, which finds nothing to change. */
  retry(subject) {
    const { game, model } = subject
    EDITS.hit(subject)
    game.history.rewind(game.history.checkpoint())
    expectCurrent(game)
    model.rewind(model.checkpoint())
  },
  toggle({ game, entity, thing }) {
    if (thing.parent) return
    thing.isOff = !thing.isOff
    game.world[thing.isOff ? "disable" : "enable"](entity)
  },
  push({ game, model, entity, thing, n }) {
    const seconds = 1 + (n % 3)
    game.schedule.delay(seconds, "push", { entity, data: { by: new Vector3(2) } })
    model.delay(seconds, "push", { of: thing.name, by: 2 })
  },
}

const ACTIONS = {
  step({ game, model }) {
    game.schedule.run(1)
    model.step()
  },
  spawn({ game, model, lasting }, n) {
    const kind = pick(["crate", "orc", "bullet"], n)
    game.spawn[kind](lasting.gameName(), n % 8)
    model.spawn(kind, lasting.modelName(), n % 8)
  },
  toast(session, n) {
    session.game.schedule.delay(1 + (n % 3), () => session.toasted++, { transient: true })
    session.model.toasts.push(1 + (n % 3))
  },
  save({ game, model, lasting }) {
    lasting.saves.push({ text: JSON.stringify(snapshot(game.world)), state: model.save() })
  },
  restore(session, n) {
    const { game, model, lasting } = session
    const save = pick(lasting.saves, n)
    if (!save) return
    // Such an owner gets its removed entity back, whose values the reference does not follow.
    const isNew = (name) => !save.state.things.some((thing) => thing.name === name)
    if ([...model.mounts.keys()].some((name) => isNew(name) && model.find(name).isDead)) return
    dropReferencesOfNewOwners(session, save.state)
    restore(game.world, save.text)
    expectCurrent(game)
    model.restore(save.state)
  },
  checkpoint({ game, model, checkpoints }) {
    checkpoints.push({ real: game.history.checkpoint(), naive: model.checkpoint() })
  },
  rewind({ game, model, checkpoints }, n) {
    const checkpoint = pick(checkpoints, n)
    if (!checkpoint) return
    game.history.rewind(checkpoint.real)
    expectCurrent(game)
    model.rewind(checkpoint.naive)
  },
  commit(session, n) {
    ACTIONS.spawn(session, n)
    session.game.history.commit()
    session.model.commit()
  },
  undo({ game, model }) {
    expect(game.history.canUndo).toBe(model.travel(-1))
    game.history.undo()
  },
  redo({ game, model }) {
    expect(game.history.canRedo).toBe(model.travel(1))
    game.history.redo()
  },
  async restart({ game, model }) {
    await game.level.restart()
    expectCurrent(game)
    model.startLevel()
  },
}

/** A save cannot always tell which of its entities an owner meant who is not in it. */
function dropReferencesOfNewOwners({ game, model, owned }, saved) {
  for (const name of model.mounts.keys()) {
    if (saved.things.some((thing) => thing.name === name)) continue
    Object.assign(model.find(name), { parent: undefined, target: undefined, likes: [] })
    if (owned.has(name))
      game.world.update(owned.get(name), { parent: undefined, target: undefined, likes: undefined })
  }
}

function expectSameEntities(session) {
  const { game, model } = session
  const { world } = game
  // An entity that is not in the world is none of the reference's, whatever its name.
  const nameOf = (entity) =>
    entity && (world.has(entity) ? entity.name : `${entity.name} (outside)`)
  const expectedName = (name) => (model.find(name)?.isAway ? `${name} (outside)` : name)
  const enabled = model.enabled
  const actual = world.entities
    .filter((entity) => entity.score === undefined)
    .map((entity) => ({
      name: entity.name,
      x: entity.position.isVector3 && entity.position.x,
      trail: entity.trail?.end.isVector3 && entity.trail.end.x,
      speed: entity.velocity?.x,
      health: entity.health,
      mass: entity.body?.isFreed ? "freed" : entity.body?.mass,
      isEnabled: world.isEnabled(entity),
      parent: nameOf(entity.parent),
      target: nameOf(entity.target),
      likes: Array.from(entity.likes?.keys() ?? [], nameOf),
    }))
  const expected = model.things.map((thing) => ({
    name: thing.name,
    x: thing.x,
    trail: thing.trail,
    speed: thing.speed,
    health: thing.health,
    mass: thing.mass,
    isEnabled: enabled.includes(thing),
    parent: expectedName(thing.parent),
    target: expectedName(thing.target),
    likes: thing.likes.map(expectedName),
  }))
  // An owner's entity keeps its place in the order, where the others take the places of the save.
  const inOrder = (list) => [
    ...list.filter((one) => !isOwned(one)),
    ...list.filter(isOwned).sort((a, b) => a.name.localeCompare(b.name)),
  ]
  expect(inOrder(actual)).toEqual(inOrder(expected))
  expect([game.schedule.elapsed, game.score.peek() ?? 0, session.toasted]).toEqual([
    model.state.steps,
    model.state.score,
    model.toasted,
  ])
}

/** Against a scan of the world's entities, so that it can run before the frame has ended. */
function expectCurrent({ world, dying, byHealth, ranking, grid }) {
  const all = world.entities.filter((entity) => entity.position && world.isEnabled(entity))
  const where = (test) => namesOf(all.filter(test))
  const xOf = ({ position }) => position.x
  expect({
    dying: namesOf(dying),
    weak: namesOf(byHealth.get(1)),
    ranking: ranking.entities.map(xOf),
    near: namesOf(grid.near(new Vector3(3), 1.5)),
  }).toEqual({
    dying: where(({ health }) => health <= 0),
    weak: where(({ health }) => health === 1),
    ranking: all.map(xOf).sort((a, b) => a - b),
    near: where((entity) => entity.health !== undefined && Math.abs(xOf(entity) - 3) <= 1.5),
  })
}

function expectSameSources(session) {
  const { game, model } = session
  const { enabled } = model
  const sourcesOf = (entity) =>
    [game.family, game.aim, game.likes].map((relation) => namesOf(relation.sources(entity)))
  const expectedOf = ({ name }) =>
    [
      ({ parent }) => parent === name,
      ({ target }) => target === name,
      ({ likes }) => likes.includes(name),
    ].map((refers) => namesOf(enabled.filter(refers)))
  expect(model.things.map((thing) => sourcesOf(session.entityOf(thing)))).toEqual(
    model.things.map(expectedOf),
  )
}

function expectSameScreen(session) {
  const { game, model, view, owned } = session
  const textsOf = (tag) => Array.from(view.container.querySelectorAll(tag), (e) => e.textContent)
  expect(textsOf("li")).toEqual(game.ranking.entities.map(({ name }) => name))
  expect(textsOf("output")).toEqual([String(model.state.score)])
  for (const name of owned.keys()) if (!model.mounts.has(name)) owned.delete(name)
  for (const thing of model.things.filter(({ name }) => model.mounts.has(name))) {
    const entity = session.entityOf(thing)
    if (!owned.has(thing.name)) owned.set(thing.name, entity)
    expect(entity === owned.get(thing.name), `${thing.name} keeps its object`).toBe(true)
    const node = view.container.querySelector(`#${thing.name}`)
    expect((entity.node ?? null) === node, `${thing.name} has its node`).toBe(true)
  }
}

/** Opens the game in a new world, and with a save, continues it before or after React mounts. */
async function open(lasting, n) {
  const session = new Session(lasting)
  const mounted = Object.keys(OWNERS).filter((_, i) => n % 7 !== i)
  await ACTIONS.restart(session)
  if (n % 2) await session.show(mounted)
  await act(async () => ACTIONS.restore(session, n >> 1))
  await session.show(mounted)
  session.game.history.clear()
  session.model.clearHistory()
  return session
}

async function perform(session, kind, n, m) {
  const { game, model } = session
  if (kind === "owner") {
    const name = pick(Object.keys(OWNERS), n)
    const mounted = new Set(model.mounts.keys())
    if (!mounted.delete(name)) mounted.add(name)
    return session.show([...mounted])
  }
  await act(async () => {
    if (kind in ACTIONS) return ACTIONS[kind](session, n)
    // Owners are few, and matter most.
    const things = [...model.things, ...model.things.filter(isOwned)]
    if (things.length === 0) return
    const thing = pick(things, n)
    const other = session.entityOf(pick(things, m))
    EDITS[kind]({ game, model, thing, entity: session.entityOf(thing), other, n: m })
  })
}

async function play(program) {
  const lasting = { saves: [], gameName: counter(), modelName: counter() }
  let session = await open(lasting, 3)
  try {
    for (const [kind, n, m] of program) {
      if (kind === "reopen") {
        await session.view.unmount()
        session = await open(lasting, n)
      } else await perform(session, kind, n, m)
      // A rewind waits for two frames for an owner to return.
      const { world } = session.game
      await act(async () => [world.sync(), world.sync()])
      expectSameEntities(session)
      expectCurrent(session.game)
      expectSameSources(session)
      expectSameScreen(session)
    }
  } finally {
    await session.view.unmount()
  }
  session.game.level.stop()
  for (const name of session.model.mounts.keys()) session.model.unmount(name)
  session.model.stopLevel()
  expectSameEntities(session)
}

const KINDS = [
  ...Object.keys(EDITS),
  ...Object.keys(ACTIONS),
  ...["step", "step", "step", "aim", "owner", "owner", "owner", "save", "restore", "reopen"],
]
const LOADS = ["save", "restore", "restore", "checkpoint", "rewind", "rewind", "undo", "redo"]
const AROUND_OWNERS = [
  ...["owner", "owner", "owner", "owner", "owner", "commit", "restart", "reopen", "step"],
  ...["attach", "attach", "aim", "like", "push", "toggle", "remove", "drag", ...LOADS],
]

/** Games that a longer search has found. A move is a kind, and the numbers that pick its subjects. */
const FOUND = [
  "attach 163 123, save, owner 589, restore, owner, toggle 807, save, reopen, restore 189",
  "attach 0 522, save, owner, restore, checkpoint, owner, owner, restore, rewind",
  "aim 174 626, checkpoint, owner 151, owner 782, owner 10, owner 380, rewind",
  "like 526 478, checkpoint, owner, owner 754, owner 67, owner, rewind",
  "attach 272 282, save, owner 572, save, reopen 2, owner, checkpoint, restore, commit, owner, undo, owner 764, rewind",
  "like 84 103, save, owner 5, checkpoint, restore, owner 323, restart, rewind",
  "owner, owner 352, attach 222 53, save, remove 292, checkpoint, owner 671, restore, owner 299, restart, rewind",
].map((game) =>
  game.split(", ").map((move) => {
    const [kind, n = 0, m = 0] = move.split(" ")
    return [kind, Number(n), Number(m)]
  }),
)

async function check(kinds, seed) {
  const { SEED = seed, RUNS = 50 } = process.env
  const move = fc.tuple(fc.constantFrom(...kinds), fc.nat(839), fc.nat(839))
  const programs = fc.array(move, { maxLength: 60, size: "max" })
  await fc.assert(fc.asyncProperty(programs, play), { seed: Number(SEED), numRuns: Number(RUNS) })
}

test("a game with no options plays as the reference does, through every kind of load", async () => {
  await check(KINDS, 21)
}, 300_000)

test("and so does one whose owners keep coming and going between its loads", async () => {
  for (const game of FOUND) await play(game)
  await check(AROUND_OWNERS, 4)
}, 300_000)
