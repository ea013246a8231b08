// A small game that uses every part of Troupe, and never introduces one part to another.
// Each entity has a `name`, by which the reference knows it.
import {
  createColumns,
  createHistory,
  createLevel,
  createSchedule,
  createSchema,
  defineLinks,
  defineRelation,
  resource,
  sortBy,
  spatialIndex,
  World,
} from "@troupe-ecs/core"
import { Vector3 } from "three"
import { createReactAPI, useResource } from "../../../src/index.js"

const MAP = {
  version: 3,
  entities: [
    {
      name: "boss",
      components: { name: "boss", position: { x: 2 }, health: 9 },
      children: [{ components: { name: "turret", position: { x: 3 }, health: 2 } }],
    },
  ],
  systems: ["reap", "move", "splash", "fire"],
}

/** Like a physics engine's, it can be reached only through its definition, and has to be freed. */
class Body {
  isFreed = false

  constructor(mass) {
    this.mass = mass
  }
}

const BODY = {
  create: (mass) => new Body(mass),
  encode: ({ mass }) => mass,
  onRemove: (body) => (body.isFreed = true),
}

/** `nextName` gives a name that no entity has had. */
export function createGame(nextName) {
  const world = new World()
  const history = createHistory(world)
  const family = defineRelation(world, "parent", { cascade: true })
  const aim = defineRelation(world, "target")
  const likes = defineLinks(world, "likes")
  const columns = createColumns(world, { velocity: { x: Float32Array } }, { capacity: 500 })
  const schema = createSchema(
    world,
    { position: { class: Vector3 }, body: BODY },
    { hierarchy: family, classes: { Vector3 } },
  )
  const score = resource(world, "score", () => 0)

  const living = world.with("health")
  const dying = living.where(({ health }) => health <= 0)
  const byHealth = living.groupBy(({ health }) => health)
  const ranking = sortBy(world.with("position"), ({ position }) => position.x)
  const grid = spatialIndex(world.with("position", "health"), { cellSize: 2 })

  const orc = schema.prefab({
    components: {
      position: {},
      health: 3,
      body: 1,
      velocity: { x: 1 },
      trail: { end: new Vector3() },
    },
  })
  const bullets = schema
    .prefab({
      components: {
        position: {},
        bullet: true,
        velocity: { x: -1 },
        trail: { end: new Vector3() },
      },
    })
    .pool(2)
  const spawn = {
    crate: (name, x) => world.add({ name, position: new Vector3(x), health: 1 }),
    orc: (name, x) => orc.spawn({ name, position: { x } }),
    bullet: (name, x) => bullets.spawn({ name, position: { x } }),
  }

  function reap() {
    world.removeAll(dying)
  }
  function move() {
    for (const row of columns.rows(world.with("position", "velocity"))) {
      const { position, trail } = columns.entityAt(row)
      trail?.end.copy(position)
      position.x += columns.arrays.velocity.x[row]
    }
  }
  function splash() {
    for (const { position } of world.with("bullet")) {
      for (const victim of grid.near(position, 0.5)) {
        victim.health -= 1
        score.value += 1
      }
    }
  }
  function fire() {
    schedule.delay(4, "expire", { entity: spawn.bullet(nextName(), 6) })
    world.queue.add({ name: nextName(), position: new Vector3(5), health: 1 })
  }
  const level = createLevel(schema, MAP, {
    systems: {
      reap: { system: reap, phase: "fixed" },
      move: { system: move, phase: "fixed" },
      splash: { system: splash, phase: "fixed" },
      fire: { system: fire, phase: "fixed", every: 3 },
    },
    setup() {
      spawn.crate("chest", 1)
      spawn.orc("guard", 0)
      spawn.bullet("flare", 7)
      schedule.delay(2, "reinforce")
    },
  })

  // The history and the level are older than the schedule, and have to find it.
  const schedule = createSchedule(world, { fixedStep: 1 })
  schedule.defineTimer("expire", (entity) => world.remove(entity))
  schedule.defineTimer("push", (entity, { by }) => entity.position.add(by))
  schedule.defineTimer("reinforce", () => {
    for (const kind of ["crate", "orc", "bullet"]) spawn[kind](nextName(), 4)
    schedule.delay(5, "reinforce")
  })

  const { Component, Entities, Entity, useSpawn } = createReactAPI(world)
  const Unit = ({ name, saveAs, children }) => (
    <Entity saveAs={saveAs}>
      <Component name="name" data={name} />
      <Component name="position" initial={new Vector3(4)} />
      <Component name="health" initial={5} />
      <Component name="body" initial={() => new Body(1)} />
      <Component name="node">
        <i id={name} />
      </Component>
      {children}
    </Entity>
  )
  function Drone() {
    useSpawn(() => orc.build({ name: "drone" }))
    return null
  }
  const Row = ({ entity }) => <li>{entity.name}</li>
  const Score = () => <output>{useResource(score)}</output>
  const App = ({ mounted }) => (
    <>
      {mounted.includes("hero") && (
        <Unit name="hero" saveAs="hero">
          <Component name="velocity" initial={{ x: 0.5 }} />
        </Unit>
      )}
      {mounted.includes("lamp") && <Unit name="lamp" />}
      {mounted.includes("drone") && <Drone />}
      <Entities in={ranking} as={Row} />
      <Score />
    </>
  )

  const derived = { dying, byHealth, ranking, grid, family, aim, likes }
  return { world, history, schedule, level, score, spawn, App, ...derived }
}
