// Reads ticks into mirrors. It never touches the world, so a malformed tick leaves no half there.
import type { Vector } from "@troupe-ecs/core/internal"
import { malformed, type Reader } from "../protocol/bytes.js"
import { inRange, readNumber } from "../protocol/cells.js"
import { readData } from "../protocol/data-text.js"
import { DATA, type Layout, type MessageLayout, REMOVE, SET, STRING } from "../protocol/layout.js"
import { MAX_ENTITIES, MAX_EVENTS, MAX_SLOTS } from "../protocol/limits.js"
import {
  CARRIED,
  CHANGED,
  CLASSES,
  COMMANDED,
  DIED,
  ENTERED,
  EVENTS,
  FLEETING,
  HIDDEN,
  JUMPED,
  OWN,
  OWNED,
  ROSTERS,
  SPAWNED,
} from "../protocol/messages.js"
import { type Cells, readCells } from "../protocol/payload.js"
import { STANDING } from "../protocol/shared-level.js"
import type { Levels } from "./levels.js"
import { ChangeList, Mirror, WHOLE } from "./mirror.js"

/** An entity that the host's `control` has made for this player. */
export interface HostSpawn {
  readonly mirror: Mirror
  readonly input: number
  readonly signature: number
  /** The host's steps that have moved it. */
  readonly age: number
}

/** What a tick asks of the world. */
export interface Tick {
  readonly isSnapshot: boolean
  /** Whether those that left were another host's, so that their ids mean nothing here. */
  isNewHost: boolean
  readonly entered: Mirror[]
  readonly left: Mirror[]
  /** By id, those that only events name. They never join the world. */
  readonly fleeting: Map<number, Mirror>
  readonly changes: ChangeList
  jumped: { mirror: Mirror; offset: Vector | undefined }[]
  readonly spawned: HostSpawn[]
  /** How many of this replica's commands have run, if that has changed. */
  commanded: number | undefined
  readonly events: { event: MessageLayout; cells: Cells; isOwn: boolean }[]
}

/** Has a tick write all of the host's values over a predicted entity. */
export function putBack(mirror: Mirror, { changes, isSnapshot }: Tick): void {
  mirror.isAhead = false
  // A snapshot has no last values for what it lacks.
  if (!mirror.hasLeft || !isSnapshot) changes.pushAll(mirror)
}

export class TickReader {
  /** The entities in view, by the host's id and by slot. */
  byId = new Map<number, Mirror>()
  bySlot: (Mirror | undefined)[] = []
  /** The player's own entity, and what transforms place on it. */
  own: Mirror | undefined
  carried: Mirror[] = []
  /** Whether the host's transforms place that entity on another, in a way that this side cannot. */
  isRiding = false
  /** What tells this host from another, and the number of its latest tick. */
  host: number | undefined
  number = 0
  wantsSights = false
  /** By a component's code, the name of the class that it has on the host. */
  readonly classes = new Map<number, string>()
  readonly #layout: Layout
  readonly #levels: Levels
  readonly #changes: ChangeList
  /** During a snapshot, the mirrors that the world holds and that it has not named yet. */
  readonly #known = new Map<number, Mirror>()

  constructor(layout: Layout, levels: Levels) {
    this.#layout = layout
    this.#levels = levels
    this.#changes = new ChangeList(layout)
  }

  /**
   * `shown` is what the world holds. A snapshot keeps those objects if it is from the same host.
   * `levelsSent` counts the changes of levels that the host has been sent.
   */
  read(reader: Reader, isSnapshot: boolean, shown: Iterable<Mirror>, levelsSent: number): Tick {
    const tick: Tick = {
      isSnapshot,
      isNewHost: false,
      entered: [],
      left: [],
      fleeting: new Map(),
      changes: this.#changes,
      jumped: [],
      spawned: [],
      commanded: undefined,
      events: [],
    }
    this.#changes.clear()
    this.number++
    if (isSnapshot) this.#startSnapshot(reader, tick, shown, levelsSent)

    for (let last = isSnapshot ? 0 : ROSTERS; !reader.done;) {
      const section = reader.uint()
      if (section <= last || section > CLASSES) throw malformed("a section is unknown or misplaced")
      this.#readSection(reader, (last = section), tick)
    }
    for (const mirror of this.#known.values()) tick.left.push(mirror)
    this.#known.clear()
    for (const mirror of tick.left) mirror.hasLeft = true
    if (this.own?.hasLeft) this.own = undefined
    return tick
  }

  clear(): void {
    this.byId = new Map()
    this.bySlot = []
    this.carried = []
    this.classes.clear()
    this.#known.clear()
    this.#changes.clear()
    this.own = this.host = undefined
  }

  #startSnapshot(reader: Reader, tick: Tick, shown: Iterable<Mirror>, levelsSent: number): void {
    const host = reader.uint()
    tick.isNewHost = host !== this.host
    if (tick.isNewHost) this.#levels.release()
    this.clear()
    this.host = host
    this.number = inRange(reader.uint())
    this.wantsSights = reader.uint() > 0
    this.#levels.clear(reader.uint() === levelsSent)
    for (const mirror of shown) {
      if (tick.isNewHost) tick.left.push(mirror)
      else this.#known.set(mirror.id, mirror)
    }
  }

  #readSection(reader: Reader, section: number, tick: Tick): void {
    if (section === ROSTERS) this.#readRosters(reader, tick)
    else if (section < OWN) this.#readSlots(reader, section, tick)
    else if (section === OWN) {
      this.own = this.byId.get(reader.uint())
      this.isRiding = reader.uint() > 0
    } else if (section === COMMANDED) tick.commanded = reader.uint()
    else if (section === EVENTS) this.#readEvents(reader, tick)
    else if (section === CLASSES) this.#readClasses(reader)
    else this.#readIds(reader, section, tick)
  }

  #readRosters(reader: Reader, tick: Tick): void {
    this.#levels.readRosters(reader)
    for (const { id, kind, slot, start } of this.#levels.listings) {
      if (kind !== STANDING) continue
      const cells = start()
      if (!cells) throw malformed("a level's entity is misplaced")
      const mirror = this.#enter(slot, id, tick)
      Object.assign(mirror.numbers, cells.numbers)
      Object.assign(mirror.texts, cells.texts)
    }
  }

  #readSlots(reader: Reader, section: number, tick: Tick): void {
    const { bySlot } = this
    for (let slot = -1, gap; (gap = reader.uint()) > 0;) {
      const mirror = bySlot[(slot += gap)]
      if (section === ENTERED)
        this.#readComponents(reader, this.#enter(slot, reader.uint(), tick), false)
      else if (mirror === undefined) throw malformed("an entity is misplaced")
      else if (section === CHANGED || section === DIED) this.#readComponents(reader, mirror, true)
      else if (section === JUMPED) tick.jumped.push({ mirror, offset: readOffset(reader) })
      else {
        bySlot[slot] = undefined
        this.byId.delete(mirror.id)
        mirror.isHidden = section === HIDDEN
        tick.left.push(mirror)
      }
    }
  }

  #readIds(reader: Reader, section: number, tick: Tick): void {
    if (section === CARRIED) this.carried = []
    for (let id; (id = reader.uint()) > 0;) {
      if (section === FLEETING) this.#addFleeting(id, tick)
      const mirror = tick.fleeting.get(id) ?? this.byId.get(id)
      if (!mirror) throw malformed("an entity is unknown")
      if (section === CARRIED) this.carried.push(mirror)
      else if (section === SPAWNED) {
        tick.spawned.push({
          mirror,
          input: reader.uint(),
          signature: reader.uint(),
          age: reader.uint(),
        })
      } else this.#readComponents(reader, mirror, section === OWNED)
      if (section === OWNED) this.#readExact(reader, mirror)
    }
  }

  #addFleeting(id: number, { fleeting, changes }: Tick): void {
    const mirror = new Mirror(id, this.#layout)
    // A snapshot may find that the world still shows it.
    mirror.entity = this.#known.get(id)?.entity ?? mirror.entity
    mirror.hasLeft = true
    fleeting.set(id, mirror)
    changes.pushAll(mirror)
  }

  /** Returns a mirror without components. */
  #enter(slot: number, id: number, tick: Tick): Mirror {
    if (slot >= MAX_SLOTS || this.byId.size >= MAX_ENTITIES) {
      throw malformed("it has too many entities")
    }
    if (this.bySlot[slot]) throw malformed("an entity is misplaced")
    if (id === 0 || this.byId.has(id)) throw malformed("an entity's id is in use")
    const listing = this.#levels.byId.get(id)
    let mirror = this.#known.get(id)
    if (mirror && (!listing || listing.entity === mirror.entity)) {
      this.#known.delete(id)
      mirror.numbers.fill(0)
      this.#changes.pushAll(mirror)
    } else {
      mirror = new Mirror(id, this.#layout)
      if (listing) mirror.entity = listing.entity
      tick.entered.push(mirror)
    }
    mirror.exact = listing?.start()?.exact
    // Without holes, the array stays a fast one.
    while (this.bySlot.length < slot) this.bySlot.push(undefined)
    this.bySlot[slot] = mirror
    this.byId.set(id, mirror)
    return mirror
  }

  #readComponents(reader: Reader, mirror: Mirror, isChange: boolean): void {
    const { components } = this.#layout
    const { numbers, exact } = mirror
    for (let next = 0, more = true; more; next++) {
      const header = reader.uint()
      if (header === 0 && next === 0) return
      more = (header & 1) === 1
      const code = (more ? header - 1 : header) / 2
      while (next < components.length && code >= components[next]!.endCode) next++
      const component = components[next]
      if (!component || code < component.code)
        throw malformed("a component is unknown or misplaced")
      const action = code - component.code
      if (action > SET && !mirror.has(component)) throw malformed("it changes what is not there")

      const mask = action > SET ? action - SET : WHOLE
      if (isChange) this.#changes.push(mirror, component, mask)
      numbers[component.cell] = action === REMOVE ? 0 : 1
      if (action === REMOVE) continue
      const { fields, axes } = component
      if (axes > 0 && action > SET && exact === undefined) {
        for (let i = 0, cell = component.cell - axes; i < axes; i++, cell++) {
          if (mask & (1 << i)) numbers[cell] = inRange(numbers[cell]! + reader.int())
        }
        continue
      }
      for (let i = 0; i < fields.length; i++) {
        if ((mask & (1 << i)) === 0) continue
        const field = fields[i]!
        const { kind, cell } = field
        if (kind >= STRING) {
          mirror.texts[cell] = kind === DATA ? readData(reader.text()) : reader.text()
          continue
        }
        numbers[cell] = readNumber(reader, field, action > SET ? numbers[cell]! : 0)
        if (exact && isChange) exact[cell] = undefined
      }
    }
  }

  #readExact(reader: Reader, mirror: Mirror): void {
    for (let cell; (cell = reader.uint()) > 0;) {
      if (cell > this.#layout.numbers) throw malformed("a field is unknown")
      mirror.exact ??= []
      mirror.exact[cell - 1] = reader.f64()
    }
  }

  #readClasses(reader: Reader): void {
    for (let code; (code = reader.uint()) > 0;) {
      if (this.classes.set(code, reader.text()).size > this.#layout.components.length) {
        throw malformed("a component is unknown or misplaced")
      }
    }
  }

  #readEvents(reader: Reader, { events }: Tick): void {
    for (let code; (code = reader.uint()) > 0;) {
      const event = this.#layout.events[Math.floor((code - 1) / 2)]
      if (!event) throw malformed("an event is unknown")
      if (events.length === MAX_EVENTS) throw malformed("it has too many events")
      events.push({ event, cells: readCells(reader, event.fields), isOwn: code % 2 === 0 })
    }
  }
}

function readOffset(reader: Reader): Vector | undefined {
  return reader.uint() === 0 ? undefined : { x: reader.f64(), y: reader.f64(), z: reader.f64() }
}
