// Runs the player's entity and spawns ahead of the host. When a tick agrees with what was predicted for
// its moment, nothing is touched. Otherwise they are put back to the tick, and the steps since replayed.
import type { World } from "@troupe-ecs/core"
import {
  attempt,
  beginCorrection,
  ensure,
  placementOf,
  type Screen,
  type Vector,
} from "@troupe-ecs/core/internal"
import { runRule } from "../protocol/control.js"
import { F64, type MessageLayout, named } from "../protocol/layout.js"
import { type Cells, copyPayload, expectPayload, fromCells } from "../protocol/payload.js"
import type { Data, Move } from "../protocol/types.js"
import { dropEchoes } from "./echoes.js"
import { type Effects, type Once, onceAmong } from "./effects.js"
import { type ChangeList, type Mirror, WHOLE } from "./mirror.js"
import { type Spawn, Spawns } from "./spawns.js"
import { putBack, type Tick } from "./tick-reader.js"
import { replaceTwins } from "./twins.js"
import type { ReplicaOptions } from "./types.js"
import type { Shared, WorldWriter } from "./world-writer.js"

/** An input that has been sent, and what it led to here. */
export interface SentInput {
  readonly number: number
  /** As cells, so that `control` gets the very numbers that the host will. */
  readonly cells: Cells
  /** The replicated values of the player's entity after it. */
  outcome?: Data | undefined
  spawns?: Spawn[]
  readonly effects: Effects
}

export type Emitted = [event: MessageLayout, payload: Data]

/** Each with the component that it is for. `predict` has none, and is for every spawn. */
type Moves = readonly [component: string | undefined, move: Move][]

/** What an entity is placed on, and the function that puts it there. */
type Grip = readonly [carrier: object, place: () => void]

export class Prediction {
  readonly spawns: Spawns
  /** Whether anything moves the player's spawns ahead of the host. */
  readonly predicts: boolean
  /** Set it when something else has changed the world, so that the next tick starts afresh. */
  isInDoubt = false
  readonly #shared: Shared
  readonly #world: World
  readonly #writer: WorldWriter
  readonly #spawnMoves: Moves
  #own: Mirror | undefined
  /** What the player's entity is expected to be in the latest tick. */
  #expected: Data | undefined
  /** What the host's transforms place on that entity or on a spawn. */
  #grips = new Map<Mirror, Grip>()
  /** The host's list of what that entity carries, as of the latest tick. A new one asks for new grips. */
  #carried: Mirror[] = []

  constructor(shared: Shared, writer: WorldWriter, predict: ReplicaOptions["predict"]) {
    this.#shared = shared
    this.#world = shared.world
    this.#writer = writer
    const { moves } = shared.layout
    this.#spawnMoves = predict ? [...moves, [undefined, predict]] : moves
    this.predicts = this.#spawnMoves.length > 0
    this.spawns = new Spawns(shared, writer.shown, this.predicts)
  }

  /** Acts on this step's input. Returns what `control` has emitted. */
  act(input: SentInput, errors: unknown[]): Emitted[] {
    const emitted: Emitted[] = []
    const added = this.#control(input, emitted, errors)
    input.spawns = this.spawns.add(added, input.number)
    return emitted
  }

  /** Moves the spawns on by one step. */
  advance(errors: unknown[]): void {
    for (const spawn of this.spawns.all.values()) this.#move(spawn, ++spawn.age, errors)
  }

  /** Puts each carried entity where its carrier is now. */
  carry(): void {
    for (const [, place] of this.#grips.values()) place()
  }

  /** Passes an entity's teleport on to what it carries. */
  passOn(entity: object, offset: Vector | undefined): void {
    for (const [mirror, [carrier]] of this.#grips) {
      if (carrier === entity) this.#shared.schedule.teleport(mirror.entity, offset)
    }
  }

  /** Writes a tick. `answered` are the inputs that it includes, and `pending` are those after. */
  reconcile(tick: Tick, answered: SentInput[], pending: SentInput[], errors: unknown[]): void {
    const { own, carried } = this.#shared.ticks
    const lastOwn = this.#own
    const lastGrips = this.#grips
    const corrections = this.#beginCorrections()
    const hasNews = own !== undefined && isNewsOf(tick.changes, own)
    const before = this.#expected
    const after = answered.at(-1)?.outcome
    if (answered.length > 0) this.#expected = after
    if (tick.isSnapshot || own !== lastOwn || this.isInDoubt) this.#expected = undefined
    this.isInDoubt = false
    this.#own = own
    const paired = this.spawns.pair(tick, pending.length)

    // A grip is taken from the host's poses, so the carrier has to be put back for it.
    const riders = [...lastGrips.keys(), ...carried]
    const hasSlipped =
      carried !== this.#carried || riders.some((each) => !each.isAhead && !carried.includes(each))
    this.#carried = carried
    const mustReplay = hasSlipped || !this.#agrees(paired, pending)
    if (mustReplay) {
      // A spawn that the prediction has removed stays away.
      const present = riders.filter(({ entity }) => this.#world.has(entity))
      const ahead = new Set([lastOwn, own, ...present, ...paired.map(({ mirror }) => mirror)])
      for (const mirror of ahead) {
        if (!mirror) continue
        putBack(mirror, tick)
        this.#writer.unplace(mirror)
      }
    }
    this.#writer.apply(tick, errors)
    const steps = answered.map(({ effects }) => effects)
    // This side passes a carrier's jump on by itself.
    const jumpers = new Set<unknown>(tick.jumped.map(({ mirror }) => mirror.entity))
    tick.jumped = tick.jumped.filter(({ mirror }) => !jumpers.has(this.#carrierOf(mirror)))
    dropEchoes(this.#shared, tick, !mustReplay, (mirror) =>
      mirror === own ? { steps, before, after } : this.spawns.stretchOf(mirror),
    )
    this.spawns.dropUnpaired(pending[0]?.number ?? Infinity)
    if (mustReplay) this.#replay(paired, pending, errors)
    // `control` may have written the same value directly, and then no write has told the queries.
    if (hasNews) attempt(errors, () => this.#world.reindex(own.entity))

    // That a carried entity moves on its carrier is no correction.
    for (const [mirror, grip] of this.#grips) (lastGrips.get(mirror) ?? grip)[1]()
    for (const end of corrections) end()
    this.carry()
  }

  clear(): void {
    this.#own = this.#expected = undefined
    this.#grips.clear()
    this.#carried = []
    this.spawns.clear()
  }

  /** Notes the poses of all that is predicted, so that views can ease out what a tick does to them (N7). */
  #beginCorrections(): (() => void)[] {
    const { world, layout, ticks } = this.#shared
    // Without `control`, what the host does to the player's entity is motion like any other's.
    if (!layout.control) return []
    const entities = new Set<object>(this.spawns.all.keys())
    // So is what its vehicle does. Eased out, that would leave the rider behind.
    for (const mirror of ticks.isRiding
      ? []
      : [this.#own, ...this.#grips.keys(), ...ticks.carried]) {
      if (mirror) entities.add(mirror.entity)
    }
    return [...entities].flatMap(
      (entity) => (world.has(entity) && beginCorrection(world, entity)) || [],
    )
  }

  #agrees(paired: Spawn[], pending: SentInput[]): boolean {
    const { components } = this.#writer
    const own = this.#own
    if (!own || !this.#expected || pending.length === 0 || !this.#world.has(own.entity))
      return false
    return (
      components.matches(own, this.#expected) &&
      paired.every((spawn) => {
        const expected = spawn.past.get(this.spawns.ageOnHost(spawn))
        return expected && components.matches(spawn.mirror!, expected)
      })
    )
  }

  /** The world is at the host's tick. A spawn may be more steps ahead of that than there are inputs. */
  #replay(paired: Spawn[], pending: SentInput[], errors: unknown[]): void {
    const own = this.#own
    this.#grip(paired)
    if (own && this.#shared.layout.control && this.#world.has(own.entity)) {
      this.#writer.enable(own.entity)
      own.isAhead = true
      this.#expected = this.#valuesOf(own.entity)
    }
    const leads = paired.map((spawn) => spawn.age - this.spawns.ageOnHost(spawn))
    for (const { mirror } of paired) mirror!.isAhead = true
    const failures: unknown[] = []
    for (let left = leads.reduce((a, b) => Math.max(a, b), pending.length); left > 0; left--) {
      const input = pending[pending.length - left]
      if (input) {
        const twins = this.#control(input, undefined, failures)
        if (twins.length > 0) this.#dropTwins(twins, input)
      }
      paired.forEach((spawn, i) => {
        if (leads[i]! >= left) this.#move(spawn, spawn.age - left + 1, failures)
      })
    }
    errors.push(...failures.slice(0, 1))
  }

  #dropTwins(twins: Data[], input: SentInput): void {
    const { entity } = this.#own!
    replaceTwins(this.#shared, entity, twins, input.spawns ?? [])
    input.outcome = this.#valuesOf(entity)
  }

  #grip(paired: Spawn[]): void {
    const placement = placementOf(this.#world)!
    this.#grips = new Map()
    for (const mirror of [...paired.map((spawn) => spawn.mirror!), ...this.#carried]) {
      const { entity } = mirror
      const carrier = this.#carrierOf(mirror)
      // One whose `local` is replicated is placed by this side's transforms.
      if (!carrier || !this.#world.has(entity) || placement.isPlaced(entity)) continue
      // A turn or a scale that only this side gives the carrier must not move it from the host's place.
      const asSent = new Proxy(carrier as Data, {
        get: (whole, name: string) => (this.#shared.layout.has(name) ? whole[name] : undefined),
      })
      this.#grips.set(mirror, [carrier, placement.grip(asSent, entity)])
    }
  }

  /** The player's entity or the spawn that this side keeps an entity on, if it has transforms. */
  #carrierOf(mirror: Mirror): object | undefined {
    const placement = placementOf(this.#world)
    if (!placement) return undefined
    if (this.#carried.includes(mirror)) return this.#own?.entity
    const { entity } = mirror
    const { all } = this.spawns
    const isMounted = all.has(entity) && entity.local
    return isMounted ? all.get(entity[placement.relation as string])?.entity : undefined
  }

  /** Runs `control`: for the first time if there is a list for what it emits. Returns what it adds. */
  #control(input: SentInput, emitted: Emitted[] | undefined, errors: unknown[]): Data[] {
    const { world, layout, fixedStep } = this.#shared
    const { control } = layout
    const own = this.#own?.entity
    const added: Data[] = []
    input.outcome = undefined
    if (!control || !own || !world.isEnabled(own)) return added

    const allows: Screen["allows"] = (entity, change) => {
      if (entity === own) return change === "other"
      if (world.has(entity)) {
        // A replay has put back only the spawns that the host has sent.
        const spawn = this.spawns.all.get(entity)
        return emitted ? !!spawn || added.includes(entity) : !!spawn?.mirror
      }
      if (change !== "add") return true
      if (this.#writer.shown.has(entity)) return false
      added.push(entity)
      return emitted !== undefined
    }
    function emit(name: string, payload: unknown): void {
      const event = named(layout.events, name, "event")
      expectPayload(name, payload)
      emitted?.push([event, copyPayload(event.fields, payload)])
    }
    const once = onceAmong(input.effects)
    attempt(errors, () => {
      const values = fromCells(layout.input, input.cells, this.#writer.inbound)
      this.#run("control", allows, once, () => control(own, values, fixedStep, world, emit))
    })
    this.#applyMoves(own, layout.moves, once, errors)
    input.outcome = this.#valuesOf(own)
    return added
  }

  /** Brings a spawn to `age`. */
  #move(spawn: Spawn, age: number, errors: unknown[]): void {
    const { entity } = spawn
    if (this.predicts && spawn.signature !== 0 && this.#world.has(entity)) {
      const once = onceAmong(ensure(spawn.effects, age, () => new Map()))
      this.#applyMoves(entity, this.#spawnMoves, once, errors)
      this.#grips.get(spawn.mirror!)?.[1]()
      spawn.past.set(age, this.#valuesOf(entity))
    }
    if (this.#world.has(entity)) return
    spawn.end ??= age
    // Or this side's restore would bring it back.
    this.#shared.remove(entity)
  }

  /** Moves one entity by a step. The rules can change only that one, and remove it if it is a spawn. */
  #applyMoves(entity: Data, moves: Moves, once: Once, errors: unknown[]): void {
    const { world, fixedStep } = this.#shared
    const allows: Screen["allows"] = (other, change) =>
      (other === entity || !world.has(other)) && this.#mayChange(other, change)
    for (const [name, move] of moves) {
      if (!world.isEnabled(entity) || (name && !world.isComponentEnabled(entity, name))) continue
      const rule = (): void => move(entity, fixedStep, world)
      attempt(errors, () => this.#run(name ? `moves.${name}` : "predict", allows, once, rule))
    }
  }

  /** Outside `control`, spawns are left to the host, and so is all that is not the player's. */
  readonly #mayChange: Screen["allows"] = (entity, change) => {
    if (change === "add") return false
    if (entity === this.#own?.entity) return change === "other"
    return !this.#writer.shown.has(entity) || this.spawns.all.has(entity)
  }

  /** Runs the game's code, and then frees what the schema has made for changes that were refused. */
  #run(name: string, allows: Screen["allows"], once: Once, rule: () => void): void {
    const refused = new Set<object>()
    const screen: Required<Screen> = {
      allows(entity, change) {
        const isAllowed = allows(entity, change)
        if (!isAllowed) refused.add(entity)
        return isAllowed
      },
      once,
      discards: new Map(),
      later: this.#later,
    }
    try {
      runRule(name, this.#world, screen, rule)
    } finally {
      for (const entity of refused) screen.discards.get(entity)?.()
    }
  }

  /** Runs a timer that the game's code has set. */
  readonly #later = (call: () => void): void =>
    this.#run("timer", this.#mayChange, onceAmong(new Map()), call)

  /** `"data"` is not copied. If it changes in place, a tick disagrees, and that only costs a replay. */
  #valuesOf(entity: Data): Data {
    const values: Data = {}
    for (const { name, fields, isRecord } of this.#shared.layout.components) {
      if (!this.#world.isComponentEnabled(entity, name)) continue
      const whole = entity[name]
      values[name] = isRecord ? {} : whole
      for (const field of isRecord ? fields : []) values[name][field.name] = whole?.[field.name]
    }
    return values
  }
}

/** Whether the tick changes more of this mirror than fractions inside records. */
function isNewsOf({ mirrors, components, masks }: ChangeList, mirror: Mirror): boolean {
  for (let at = mirrors.indexOf(mirror); at >= 0; at = mirrors.indexOf(mirror, at + 1)) {
    const { isRecord, fields } = components[at]!
    const mask = masks[at]!
    if (!isRecord || mask === WHOLE) return true
    if (fields.some(({ kind }, i) => kind > F64 && mask & (1 << i))) return true
  }
  return false
}
