// The levels that this world has started. Where the host has the same one, their listed entities stand
// for the host's.
import type { World } from "@troupe-ecs/core"
import { attempt, type StartedLevel, startedLevels } from "@troupe-ecs/core/internal"
import { malformed, type Reader } from "../protocol/bytes.js"
import type { Layout } from "../protocol/layout.js"
import { MAX_LEVELS } from "../protocol/limits.js"
import type { Definitions } from "../protocol/payload.js"
import {
  type LevelPrint,
  LOCAL,
  SharedLevel,
  STANDING,
  type Start,
} from "../protocol/shared-level.js"
import type { Data } from "../protocol/types.js"

/** One of this world's listed entities, and what the host says of it. */
export interface Listing {
  /** The object for its place now. A restore or a restart here makes another. */
  readonly entity: Data
  /** Its id on the host, or 0 if it is gone there. */
  readonly id: number
  readonly kind: number
  /** For one that stands. */
  readonly slot: number
  readonly start: () => Start | undefined
  /** False once its level has stopped here, which the host may not have heard yet. */
  readonly isShared: () => boolean
  /** Adds its entity, which has left the world, to its level again. */
  readonly bringBack: () => void
}

export class Levels {
  /** Whether the host has yet to be told of a change. */
  #isUnreported = true
  /** As of the latest snapshot. */
  listings: Listing[] = []
  readonly byId = new Map<number, Listing>()
  /** Those that this host has had too, since they last started here. */
  readonly #shared = new Set<StartedLevel>()
  readonly #world: World
  readonly #layout: Layout
  readonly #registry: () => Definitions
  /** By the hash of their documents. One that has stopped stays until the host has heard so. */
  readonly #known = new Map<number, { level: SharedLevel; entities: Data[] }>()
  #prints: LevelPrint[] = []
  #isListed = false

  constructor(world: World, layout: Layout, registry: () => Definitions) {
    this.#world = world
    this.#layout = layout
    this.#registry = registry
  }

  /** Call it when a level has started or stopped, or its entities may be other objects. */
  noteChange(): void {
    this.#isUnreported = true
    this.#isListed = false
    const { all } = startedLevels(this.#world)
    this.release([...this.#shared].filter((level) => !all.has(level)))
  }

  /** Leaves the levels that the host has too for it to play. `isSent` picks what it sends its own of. */
  follow(isSent: (entity: Data) => boolean, errors: unknown[]): void {
    for (const level of this.#shared) attempt(errors, () => level.follow(isSent))
  }

  /** Makes levels this world's own again. */
  release(levels: Iterable<StartedLevel> = this.#shared): void {
    for (const level of levels) {
      this.#shared.delete(level)
      level.follow()
    }
  }

  /** The levels as they are now, for the host. */
  report(): LevelPrint[] {
    this.relist()
    this.#isUnreported = false
    return this.#prints
  }

  /** `report`, if there is anything new to tell the host, or to take back. */
  news(): LevelPrint[] | undefined {
    const prints = this.#isUnreported ? this.report() : undefined
    return this.#known.size > 0 ? prints : undefined
  }

  /** Catches up with the changes. */
  relist(): void {
    if (this.#isListed) return
    const levels = [...startedLevels(this.#world).all]
      .map((started) => new SharedLevel(started, this.#layout, this.#registry))
      .filter(
        (level) =>
          level.started.hasCode() || level.listed.some((_, place) => level.isReplicable(place)),
      )
      .slice(-MAX_LEVELS)
    for (const level of levels) {
      const before = this.#known.get(level.print.documents)?.entities
      const entities = level.listed.map(({ entity }, place) => entity ?? before?.[place] ?? {})
      this.#known.set(level.print.documents, { level, entities })
    }
    this.#prints = levels.map(({ print }) => print)
    this.#isListed = true
  }

  /** Starts a snapshot. `isUpToDate` says whether the host had heard of every change by then. */
  clear(isUpToDate: boolean): void {
    this.listings = []
    this.byId.clear()
    if (!isUpToDate || this.#isUnreported) return
    for (const hash of this.#known.keys()) {
      if (!this.#prints.some(({ documents }) => documents === hash)) this.#known.delete(hash)
    }
  }

  readRosters(reader: Reader): void {
    for (let form; (form = reader.uint()) > 0;) {
      const hash = reader.uint()
      const all = this.#known
      const known = all.get(hash)
      if (!known) throw malformed("a level is unknown")
      const { level, entities } = known
      if (startedLevels(this.#world).all.has(level.started)) this.#shared.add(level.started)
      const first = this.listings.length
      const idAt = (place: number): number => this.listings[first + place]?.id ?? 0
      const list = (id: number, kind: number, slot: number): void => {
        const place = this.listings.length - first
        if (place >= entities.length) throw malformed("it has too many entities")
        const start = (): Start | undefined => level.startOf(place, idAt)
        const listing: Listing = {
          id,
          kind,
          slot,
          start,
          isShared: () => this.#shared.has(level.started),
          bringBack: () => level.listed[place]!.bringBack(listing.entity, this.#layout.has),
          get entity() {
            return all.get(hash)!.entities[place]!
          },
        }
        this.listings.push(listing)
        if (id > 0) this.byId.set(id, listing)
      }
      // The host has another version of the level, whose entities take the place of these.
      if (form > 1) entities.forEach((_, place) => list(0, Number(level.isReplicable(place)), 0))
      for (let count; form === 1 && (count = reader.uint()) > 0;) {
        const kind = reader.uint()
        const id = reader.uint()
        const slot = kind === STANDING ? reader.uint() : 0
        for (let i = 0; i < count; i++) list(id && id + i, kind, slot + i)
      }
    }
  }

  /** Brings back the children that are not replicated, and that left with these entities. */
  bringChildren(parents: Set<Data>): void {
    const parent = this.#registry().hierarchy?.name as string
    // Parents are listed first.
    for (const { entity, kind, bringBack } of this.listings) {
      if (kind !== LOCAL || !parents.has(entity[parent]) || this.#world.has(entity)) continue
      bringBack()
      parents.add(entity)
    }
  }
}
