// What the player's `control` has made, from the step of the input until the host takes it over (N5).
import { holderOf } from "@troupe-ecs/core/internal"
import { signatureOf } from "../protocol/control.js"
import { F32 } from "../protocol/layout.js"
import { stepsIn } from "../protocol/limits.js"
import type { Data } from "../protocol/types.js"
import type { Stretch } from "./echoes.js"
import type { Effects } from "./effects.js"
import type { Mirror } from "./mirror.js"
import { type HostSpawn, putBack, type Tick } from "./tick-reader.js"
import type { Shared } from "./world-writer.js"

/** The seconds by which a spawn may be further ahead of the host than the player's own entity is. */
const SLACK = 0.5
/** The ticks by which the host's copy may outlive its predicted end, before it is shown again. */
const GRACE = 2

export interface Spawn {
  readonly entity: Data
  readonly input: number
  readonly signature: number
  /** For one that is not replicated, the spawn of the same input that it refers to, as a child does. */
  readonly anchor: Data | undefined
  /** The steps that have moved it here, and its replicated values and effects at each of the latest. */
  age: number
  readonly past: Map<number, Data>
  readonly effects: Map<number, Effects>
  /** The host's copy once it has arrived, and the tick before that was made. */
  mirror: Mirror | undefined
  origin: number
  /** The age at which the prediction removed it. */
  end: number | undefined
}

export class Spawns {
  readonly all = new Map<object, Spawn>()
  readonly #shared: Shared
  readonly #shown: ReadonlyMap<object, Mirror>
  readonly #predicts: boolean

  constructor(shared: Shared, shown: ReadonlyMap<object, Mirror>, predicts: boolean) {
    this.#shown = shown
    this.#shared = shared
    this.#predicts = predicts
  }

  /** Takes on what one input has added to the world. Returns those of them that are spawns. */
  add(entities: Data[], input: number): Spawn[] {
    const { world, layout } = this.#shared
    return entities.flatMap((entity, i) => {
      const signature = signatureOf(layout, entity)
      // A resource is made on its first use, wherever that is.
      const holds = (name: string): boolean => holderOf(world, name) === entity
      if (!world.has(entity) || (signature === 0 && Object.keys(entity).some(holds))) return []
      const isHeld = (other: Data): boolean => Object.values(entity).includes(other)
      const anchor = signature === 0 ? entities.slice(0, i).find(isHeld) : undefined
      this.#shared.owners.remote?.keep(entity)
      return this.#track(entity, { input, signature, anchor })
    })
  }

  /** The host's steps that have moved a spawn whose copy has arrived. */
  ageOnHost({ origin }: Spawn): number {
    return this.#shared.ticks.number - origin
  }

  /** What was predicted of a spawn for the host's latest step. */
  stretchOf({ entity }: Mirror): Stretch | undefined {
    const spawn = this.all.get(entity)
    if (!spawn) return undefined
    const { effects, past } = spawn
    const age = this.ageOnHost(spawn)
    return { steps: [effects.get(age)], before: past.get(age - 1), after: past.get(age) }
  }

  /**
   * Catches up with a tick before it is written. `lead` counts the inputs that it does not include.
   * Returns the spawns that the host has too, and that are still being predicted.
   */
  pair(tick: Tick, lead: number): Spawn[] {
    const paired: Spawn[] = []
    for (const made of tick.spawned) this.#pairOne(made, tick, lead)
    const announced = new Set(tick.spawned.map(({ mirror }) => mirror))
    for (const spawn of this.all.values()) {
      const { mirror, end } = spawn
      if (!mirror) continue
      const age = this.ageOnHost(spawn)
      const hasEnded = mirror.hasLeft || (end !== undefined && age > end + GRACE)
      if (hasEnded || (!this.#predicts && end === undefined)) {
        this.all.delete(spawn.entity)
        putBack(mirror, tick)
        continue
      }
      if (end === undefined) paired.push(spawn)
      for (const byAge of [spawn.past, spawn.effects]) {
        for (const older of byAge.keys()) if (older < age - 1) byAge.delete(older)
      }
      if (!announced.has(mirror)) this.#refine(mirror, spawn.past.get(age))
      if (spawn.age < age) spawn.age = age + lead
      else if (spawn.age - age > lead + stepsIn(SLACK, this.#shared.fixedStep)) {
        spawn.age--
        spawn.past.clear()
      }
    }
    return paired
  }

  /** Removes those that the host has not made for the inputs before `unanswered`. */
  dropUnpaired(unanswered: number): void {
    for (const spawn of this.all.values()) {
      const { mirror, input, signature, anchor } = spawn
      if (mirror || input >= unanswered) continue
      if (signature === 0 && this.#shared.world.has(anchor)) continue
      this.all.delete(spawn.entity)
      this.#shared.remove(spawn.entity)
    }
  }

  clear(): void {
    for (const entity of this.all.keys()) this.#shared.remove(entity)
    this.all.clear()
  }

  /** The host sends exact numbers only at first. After that, a prediction stands if it rounds alike. */
  #refine(mirror: Mirror, predicted: Data | undefined): void {
    mirror.exact = []
    for (const { name, fields, isRecord } of predicted ? this.#shared.layout.components : []) {
      for (const { name: key, kind, cell } of fields) {
        if (kind <= F32) mirror.exact[cell] = isRecord ? predicted![name]?.[key] : predicted![name]
      }
    }
  }

  #pairOne({ mirror, input, signature, age }: HostSpawn, tick: Tick, lead: number): void {
    let spawn = this.all.get(mirror.entity)
    // A mirror that the world holds already keeps its object.
    if (!spawn && !this.#shown.has(mirror.entity) && !this.#shared.levels.byId.has(mirror.id)) {
      spawn = [...this.all.values()].find(
        (each) => !each.mirror && each.input === input && each.signature === signature,
      )
      if (spawn) mirror.entity = spawn.entity
      // It has come and gone on the host, and so leaves here as one that the host has not made.
      if (tick.fleeting.has(mirror.id)) return
      mirror.isAhead = spawn !== undefined
    }
    if (!spawn) {
      spawn = this.#track(mirror.entity, { input, signature, anchor: undefined })
      spawn.age = age + lead
    }
    spawn.mirror = mirror
    spawn.origin = this.#shared.ticks.number - age
  }

  #track(entity: Data, parts: Pick<Spawn, "input" | "signature" | "anchor">): Spawn {
    const spawn = {
      entity,
      ...parts,
      age: 0,
      past: new Map(),
      effects: new Map(),
      mirror: undefined,
      origin: 0,
      end: undefined,
    }
    this.all.set(entity, spawn)
    return spawn
  }
}
