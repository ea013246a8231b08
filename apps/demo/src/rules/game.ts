import {
  type Columns,
  createColumns,
  createSchedule,
  defineRelation,
  type Frame,
  type Level,
  resource,
  type Schedule,
  Signal,
  spatialIndex,
  World,
} from "@troupe-ecs/core"
import type { Effect, Entity, Run, Vec } from "./entity"
import { createPrefabs } from "./prefabs"

export type Tick = Frame<Entity, Game>

// `entity.position.x` works as ever, and the loops over thousands read the arrays. With 64 bits,
// they hold the same numbers as plain objects would.
const XY = { x: Float64Array, y: Float64Array }
const LAYOUT = { position: XY, velocity: XY }

const newRun = (): Run => ({
  seed: 1,
  step: 0,
  score: 0,
  wave: 0,
  pending: [],
  clock: 1,
  over: false,
})

/**
 * A world and its tools, which every system gets as its `context`. A page has one, and a server has
 * one for each room. All that changes in a game is in `world` and `schedule`.
 */
export class Game {
  readonly world = new World<Entity>()
  readonly columns: Columns<Entity, typeof LAYOUT>
  readonly family = defineRelation(this.world, "parent", { cascade: true })
  readonly prefabs = createPrefabs(this.world, this.family)
  readonly run = resource(this.world, "run", newRun)

  readonly bodies = this.world.with("position", "velocity", "radius")
  readonly players = this.bodies.with("player", "health", "maxHealth", "rotation")
  readonly enemies = this.bodies.with("enemy", "health")
  readonly shots = this.bodies.with("shot", "damage")
  readonly bolts = this.bodies.with("bolt", "damage")
  readonly pickups = this.bodies.with("pickup")
  readonly flock = this.world.with("flock", "position", "velocity")
  readonly crowd = this.world.with("stress", "position", "velocity")
  readonly solids = this.world.with("solid", "position", "radius")

  readonly enemyGrid = spatialIndex(this.enemies, { cellSize: 6 })
  readonly flockGrid = spatialIndex(this.flock, { cellSize: 1.5 })

  // On a machine that cannot keep up, the game slows down after three steps a frame.
  readonly schedule: Schedule<Entity, Game> = createSchedule(this.world, {
    fixedStep: 1 / 60,
    maxDelta: 3 / 60,
    context: this,
  })

  /** A page shows these, and a server sends them on. */
  readonly onEffect = new Signal<[Effect]>()

  /** Where a ship's player saw an enemy, if they did. A server looks back to what their page drew. */
  seenBy = (_ship: Entity | undefined, enemy: Entity): Vec | undefined => enemy.position
  /** How far from that an enemy may have flown since. */
  lead = 0

  /** Spawns through the level that is being played, so that they go when it ends. */
  spawn: Level<Entity>["spawn"] = () => {
    throw new Error("No level has started.")
  }

  /** `crowd` is the room to leave for the stress setting. */
  constructor(crowd = 0) {
    this.columns = createColumns(this.world, LAYOUT, { capacity: 30_000 + crowd })
    defineRelation(this.world, "target")
    defineRelation(this.world, "owner")
  }
}
