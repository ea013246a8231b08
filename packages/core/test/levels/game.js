// The code half of a small game, for levels to be tested against.
import { readFileSync } from "node:fs"
import {
  createLevel,
  createSchedule,
  createSchema,
  defineRelation,
  World,
} from "../../src/index.js"

export const FIXTURE = readFileSync(
  new URL("fixtures/version-1.level.json", import.meta.url),
  "utf8",
)

export function createGame() {
  const world = new World()
  const hierarchy = defineRelation(world, "parent", { cascade: true })
  defineRelation(world, "target")
  const schema = createSchema(
    world,
    { position: { defaults: { x: 0, y: 0 } }, health: { defaults: 1 }, alive: { defaults: true } },
    { hierarchy },
  )
  schema.prefab({ name: "coded", components: { health: undefined } })
  const schedule = createSchedule(world, { fixedStep: 1 })
  const log = []
  const systems = {
    move: () => log.push("move"),
    steer: () => log.push("steer"),
    fall: { system: () => log.push("fall"), phase: "fixed", every: 2 },
  }
  const assets = {
    load: (source) => (log.push(`+${source.url ?? source}`), `<${source.url ?? source}>`),
    release: (asset) => log.push(`-${asset}`),
  }
  const defaults = { schedule, systems, assets }
  return {
    world,
    schema,
    schedule,
    log,
    /** A level from text or an array as it is, or from the sections of a document. */
    level: (json, options) => {
      const whole = typeof json === "string" || Array.isArray(json)
      return createLevel(schema, whole ? json : { version: 1, ...json }, {
        ...defaults,
        ...options,
      })
    },
    /** What was logged since the last call, after a frame of `delta` if that is given. */
    logged: (delta) => {
      if (delta !== undefined) schedule.run(delta)
      return log.splice(0).join(" ")
    },
  }
}

/** The entities as data, with each reference as the index of its entity. */
export function dump(world) {
  const index = (_, value) => (world.has(value) ? `#${world.entities.indexOf(value)}` : value)
  return world.entities.map((entity) => JSON.parse(JSON.stringify({ ...entity }, index)))
}

export const settle = () => new Promise((resolve) => setTimeout(resolve))

export function deferred() {
  const parts = {}
  parts.promise = new Promise((resolve, reject) => Object.assign(parts, { resolve, reject }))
  return parts
}
