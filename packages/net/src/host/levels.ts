// The levels that a replica has loaded too. Its own objects stand for their listed entities, and one
// that is still as the level started it is in every such replica's view without being sent.
import { type StartedLevel, startedLevels } from "@troupe-ecs/core/internal"
import type { Writer } from "../protocol/bytes.js"
import { hashOf } from "../protocol/hash.js"
import { type Field, STRING } from "../protocol/layout.js"
import { ROSTERS } from "../protocol/messages.js"
import {
  type LevelPrint,
  LOCAL,
  SENT,
  SharedLevel,
  STANDING,
  type Start,
} from "../protocol/shared-level.js"
import type { Capture } from "./capture.js"
import type { Shared } from "./shared.js"
import { SlotBits } from "./slot-bits.js"

/** Levels without a name share this one, and so are no versions of each other. */
const UNNAMED = /* @__PURE__ */ hashOf("level:level")

export class Levels {
  readonly #shared: Shared
  readonly #capture: Capture
  #listed: SharedLevel[] | undefined
  /** The slots that are as their level started them, for the levels that a replica has asked about. */
  readonly #standing = new Map<SharedLevel, SlotBits>()
  readonly #union = new SlotBits()

  constructor(shared: Shared, capture: Capture) {
    this.#shared = shared
    this.#capture = capture
  }

  /** Call it when a level has started or stopped, or its entities may be other objects. */
  relist(): void {
    this.#listed = undefined
    this.#standing.clear()
  }

  /** Listing a level looks at the whole world, so it waits until a replica has one too. */
  get #all(): SharedLevel[] {
    const { world, layout, registry } = this.#shared
    const list = (level: StartedLevel): SharedLevel => new SharedLevel(level, layout, registry)
    return (this.#listed ??= Array.from(startedLevels(world).all, list))
  }

  /** Takes out what has changed or gone in this tick. */
  update(): void {
    const { live } = this.#shared.slots
    const { changed } = this.#capture
    for (const [level, standing] of this.#standing) {
      const { words } = standing
      let hasLost = false
      for (let i = 0; i < words.length; i++) {
        const kept = words[i]! & live.words[i]! & ~changed.words[i]!
        hasLost ||= kept !== words[i]
        words[i] = kept
      }
      if (hasLost) this.#dropChildren(level, standing)
    }
  }

  /** The slots that a replica with these levels has without being sent them. The result is used again. */
  standingFor(prints: readonly LevelPrint[]): SlotBits {
    const union = this.#union
    union.reserve(32 * this.#shared.slots.live.words.length)
    union.clear()
    for (const print of prints) {
      const level = this.#matching(print)
      if (level?.print.values === print.values) union.addAll(this.#standingOf(level))
    }
    return union
  }

  writeRosters(out: Writer, prints: readonly LevelPrint[]): void {
    if (prints.length === 0) return
    const standing = this.standingFor(prints)
    out.uint(ROSTERS)
    for (const print of new Map(prints.map((each) => [each.documents, each])).values()) {
      const level = this.#matching(print)
      if (level) {
        out.uints(1, print.documents)
        this.#writeRuns(out, level, standing)
      } else if (
        print.name !== UNNAMED &&
        this.#all.some((each) => each.print.name === print.name)
      ) {
        out.uints(2, print.documents)
      }
    }
    out.uint(0)
  }

  #matching({ documents }: LevelPrint): SharedLevel | undefined {
    return this.#all.find(({ print }) => print.documents === documents)
  }

  /** A level adds its entities one after another, so their ids and slots mostly come in one run. */
  #writeRuns(out: Writer, level: SharedLevel, standing: SlotBits): void {
    const runs: { count: number; kind: number; id: number; slot: number }[] = []
    level.listed.forEach(({ entity }, place) => {
      const id = (entity && this.#shared.world.id(entity)) ?? 0
      const slot = this.#shared.slots.slotOf(entity!, id) ?? -1
      let kind = SENT
      if (slot >= 0 && standing.has(slot)) kind = STANDING
      else if (slot < 0 && this.#isLocal(level, place)) kind = LOCAL
      const run = runs.at(-1)
      const continues =
        run?.kind === kind &&
        id === (run.id === 0 ? 0 : run.id + run.count) &&
        (kind !== STANDING || slot === run.slot + run.count)
      if (continues) run.count++
      else runs.push({ count: 1, kind, id, slot })
    })
    for (const { count, kind, id, slot } of runs) {
      out.uints(count, kind, id)
      if (kind === STANDING) out.uint(slot)
    }
    out.uint(0)
  }

  /** Whether an entity without a slot is one that the host never replicates, rather than absent. */
  #isLocal(level: SharedLevel, place: number): boolean {
    const { world, layout } = this.#shared
    const { entity } = level.listed[place]!
    if (!level.isReplicable(place)) return true
    if (!entity || !world.isEnabled(entity)) return false
    return layout.components.some(({ name }) => world.isComponentEnabled(entity, name))
  }

  #standingOf(level: SharedLevel): SlotBits {
    let standing = this.#standing.get(level)
    if (standing) return standing
    this.#standing.set(level, (standing = new SlotBits()))
    standing.reserve(32 * this.#shared.slots.live.words.length)
    const idAt = (place: number): number => this.#shared.world.id(level.listed[place]?.entity) ?? 0
    for (const [place, { entity }] of level.listed.entries()) {
      const slot = this.#shared.slots.slotOf(entity!, idAt(place))
      if (slot !== undefined && this.#isAt(slot, level.startOf(place, idAt))) standing.add(slot)
    }
    this.#dropChildren(level, standing)
    return standing
  }

  /** A child would be in view without its parent, unless that stands too. */
  #dropChildren({ listed }: SharedLevel, standing: SlotBits): void {
    const parent = this.#shared.registry().hierarchy?.name as string | undefined
    const { byEntity } = this.#shared.slots
    for (const { entity } of parent === undefined ? [] : listed) {
      const above = byEntity.get(entity?.[parent!] as object)
      const slot = above === undefined || standing.has(above) ? undefined : byEntity.get(entity!)
      if (slot !== undefined) standing.delete(slot)
    }
  }

  #isAt(slot: number, start: Start | undefined): boolean {
    return this.#shared.layout.public.every((component) => {
      const cells = this.#capture.sent.cellsOf(slot, component)
      if (start?.numbers[component.cell] !== (cells ? 1 : 0)) return false
      const isSame = ({ kind, cell }: Field, i: number): boolean =>
        cells![i] === (kind >= STRING ? start.texts : start.numbers)[cell]
      return !cells || component.fields.every(isSame)
    })
  }
}
