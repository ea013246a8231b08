// What a replica does in a step: applies the host's ticks, and acts on the player's input.
import type { Schedule } from "@troupe-ecs/core"
import {
  addHold,
  attempt,
  findRegistry,
  isObject,
  mountedIn,
  Owners,
  rulesOf,
  startedLevels,
  withoutExits,
  wrong,
} from "@troupe-ecs/core/internal"
import { signatureOf } from "../protocol/control.js"
import { plainJson } from "../protocol/data-text.js"
import { type Layout, named } from "../protocol/layout.js"
import type { Sight } from "../protocol/messages.js"
import {
  type Cells,
  expectPayload,
  idleInput,
  type Outbound,
  toCells,
} from "../protocol/payload.js"
import type { Data } from "../protocol/types.js"
import { Audit } from "./audit.js"
import { Commands } from "./commands.js"
import { Hearing } from "./hearing.js"
import { Levels } from "./levels.js"
import { bodyOf, type Link } from "./link.js"
import { Prediction } from "./prediction.js"
import type { Arrival } from "./tick-buffer.js"
import { TickReader } from "./tick-reader.js"
import type { ReplicaOptions } from "./types.js"
import { type Shared, WorldWriter } from "./world-writer.js"

export class Simulation {
  readonly hearing: Hearing
  readonly commands = new Commands()
  readonly levels: Levels
  /** The player's own entity, as of the last tick that was applied whole. */
  entity: object | undefined
  nextInput = 1
  readonly #shared: Shared
  readonly #input: ReplicaOptions["input"]
  readonly #writer: WorldWriter
  readonly prediction: Prediction
  readonly #audit: Audit
  readonly #outbound: Outbound
  /** Whether the host sends its own of an entity that this side has spawned. */
  readonly #isSent: (entity: Data) => boolean
  readonly #isRemote: (entity: object, name: PropertyKey) => boolean
  readonly #stops: (() => void)[]
  /** The tick that the world was at before the latest step, and what the latest frame showed. */
  #tickBefore = 0
  #sight: Sight | undefined

  constructor(schedule: Schedule, layout: Layout, options: ReplicaOptions) {
    const { world } = schedule
    const fixedStep = schedule.fixedStep!
    const registry: Shared["registry"] = () =>
      findRegistry(world, options.schema) ?? { values: rulesOf(world) }
    const levels = new Levels(world, layout, registry)
    const ticks = new TickReader(layout, levels)
    const owners = Owners.of(world)
    function remove(entity: object): void {
      owners.remote?.end(entity)
      world.remove(entity)
    }
    const shared: Shared = {
      world,
      schedule,
      layout,
      fixedStep,
      registry,
      owners,
      remove,
      levels,
      ticks,
    }
    const writer: WorldWriter = new WorldWriter(shared)
    const prediction: Prediction = new Prediction(shared, writer, options.predict)
    this.hearing = new Hearing(layout, fixedStep)
    this.levels = levels
    this.#shared = shared
    this.#input = options.input
    this.#writer = writer
    this.prediction = prediction
    this.#audit = new Audit(shared, writer)

    const isHosts = (entity: object): boolean =>
      writer.shown.has(entity) || prediction.spawns.all.has(entity)
    this.#isSent = (entity) => !isHosts(entity) && signatureOf(layout, entity) > 0
    const idOf = (entity: object): number => writer.shown.get(entity)?.id ?? 0
    const idIfEntity = (value: object): number | undefined =>
      isHosts(value) || registry().values.isEntity(value) ? idOf(value) : undefined
    this.#outbound = { idOf, toJson: (field, value) => plainJson(field, value, idIfEntity) }

    this.#isRemote = (entity, name) => isHosts(entity) && layout.has(name)
    this.#stops = [
      writer.stop,
      owners.onRecorded.subscribe(() => {
        // A level's entities have their keys from the level.
        for (const [entity, { id }] of writer.shown)
          if (!levels.byId.has(id)) owners.remote!.keep(entity)
        for (const entity of prediction.spawns.all.keys()) owners.remote!.keep(entity)
      }),
      // One that the game has removed comes back, so a pool must not use its object meanwhile.
      addHold(world, isHosts),
      owners.onLoaded.subscribe(() => {
        this.#audit.isDue = prediction.isInDoubt = true
        levels.noteChange()
        // Without a host, the game may be going on alone from its save.
        if (ticks.host !== undefined) owners.remote?.sweep()
      }),
      startedLevels(world).onChanged.subscribe(() => levels.noteChange()),
      schedule.onTeleport.subscribe((entity, offset) => prediction.passOn(entity, offset)),
      schedule.onBeforeStep.subscribe(() => (this.#tickBefore = ticks.number)),
      world.onSync.subscribe(() => {
        const span = Math.max(0, ticks.number - this.#tickBefore)
        this.#sight = { tick: ticks.number, span, alpha: schedule.alpha }
      }),
    ]
  }

  /** Throws if the tick is malformed. What the game's own code throws goes to `errors`. */
  apply(arrival: Arrival, link: Link, errors: unknown[]): void {
    const { world, ticks } = this.#shared
    const shown = this.#writer.shown.values()
    this.levels.relist()
    const tick = ticks.read(arrival.reader, arrival.isSnapshot, shown, link.levelsSent)
    if (tick.commanded !== undefined) this.commands.confirm(tick.commanded)
    if (!link.isLive) {
      // Not before, since StrictMode may make a second replica that never connects.
      mountedIn(world).isRemote = this.#isRemote
      this.hearing.clear()
      this.#sight = undefined
      this.#tickBefore = ticks.number
    }
    const answered = link.settle(arrival, ticks.wantsSights)
    this.entity = ticks.own?.entity
    this.levels.follow(this.#isSent, errors)
    const write = (): void =>
      world.batch(() => this.prediction.reconcile(tick, answered, link.pending, errors))
    attempt(errors, () => (tick.isSnapshot ? withoutExits(world, write) : write()))
    if (tick.isNewHost) attempt(errors, () => this.#shared.owners.remote?.sweep())
    for (const { mirror, offset } of tick.jumped) {
      // A predicted entity is ahead of this tick, and may have made that shift already.
      const shift = mirror.isAhead ? undefined : offset
      attempt(errors, () => this.#shared.schedule.teleport(mirror.entity, shift))
    }
    if (tick.events.length > 0 && !arrival.isStale) {
      this.hearing.hearHost(tick, this.#writer.hindsight(tick), errors)
    }
    for (const { number } of answered) this.hearing.expire(number)
  }

  /** Reads the player's controls. */
  readInput(): { cells: Cells; sight: Sight } {
    const fields = this.#shared.layout.input
    const given: Data = this.#input ? this.#input() : {}
    if (!isObject(given)) throw wrong('the result of "input"', given, "an object")
    const values = idleInput(fields, given)
    return { cells: toCells(fields, values, this.#outbound, "this step"), sight: this.#seen }
  }

  /** Sends an input, and acts on it at once. */
  act({ cells, sight }: { cells: Cells; sight: Sight }, link: Link, errors: unknown[]): void {
    const body = bodyOf("the input", this.#shared.layout.input, cells)
    const input = { number: this.nextInput++, cells, effects: new Map() }
    link.sendInput(input, body, sight)
    this.hearing.hearOwn(this.prediction.act(input, errors), input.number, errors)
  }

  /** Ends the replica's part of a step. */
  finishStep(link: Link, errors: unknown[]): void {
    if (!link.isOverdue) this.prediction.advance(errors)
    this.#audit.step(errors)
    this.prediction.carry()
    const prints = this.levels.news()
    if (prints) link.sendLevels(prints)
  }

  /** Without a connection, the host will make none of the spawns that it has yet to. */
  giveUp(): void {
    this.prediction.spawns.dropUnpaired(Infinity)
  }

  queueCommand(name: string, payload: unknown): void {
    const { fields, index } = named(this.#shared.layout.commands, name, "command")
    expectPayload(name, payload)
    const cells = toCells(fields, payload, this.#outbound, "the command")
    this.commands.push(bodyOf(`"${name}"`, fields, cells, index), this.#seen)
  }

  clear(): void {
    const { world, ticks } = this.#shared
    this.entity = undefined
    ticks.clear()
    withoutExits(world, () =>
      world.batch(() => {
        this.#writer.clear()
        this.prediction.clear()
      }),
    )
    this.levels.clear(false)
    this.levels.release()
  }

  stop(): void {
    for (const stop of this.#stops.splice(0)) stop()
  }

  get #seen(): Sight {
    return this.#sight ?? { tick: this.#shared.ticks.number, span: 0, alpha: 1 }
  }
}
