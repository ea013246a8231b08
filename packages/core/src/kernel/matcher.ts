// Moves entities through the rosters (K3), and puts those that nobody reads to sleep (K8).
import type { Bucket } from "./bucket.js"
import { Grouping } from "./grouping.js"
import { Loop } from "./loop.js"
import { APPLYING, Notifier } from "./notifier.js"
import { type Data, toKey } from "./properties.js"
import { type Life, Roll } from "./roll.js"
import { type Cause, Roster } from "./roster.js"
import { type Component, type Move, type Shape, Shapes } from "./shapes.js"

export class Matcher {
  readonly roll = new Roll()
  /** The world's own roster, which holds disabled entities too. Its children follow shapes. */
  readonly root = new Roster(this)
  readonly notifier = new Notifier(this.root)
  readonly shapes = new Shapes((this.root.children = new Set()), this.notifier.report)
  /** The other rosters that are awake, parents first. */
  readonly awake = new Set<Roster>()
  readonly #polled = new Set<Roster>()
  readonly #groupings = new Set<Grouping>()
  /** Counts work: changes, and the filling of new queries. */
  #clock = 0
  #sweepAt = 0

  /** The component with this name. The first use of a name looks for it on every entity. */
  track(name: PropertyKey): Component {
    const key = toKey(name)
    return this.shapes.components.get(key) ?? this.#define(key)
  }

  maskOf(names: Iterable<PropertyKey>): bigint {
    let mask = 0n
    for (const name of names) mask |= this.track(name).bit
    return mask
  }

  /** What queries are to see of `life`. */
  viewOf({ enabled, shape, off, losing }: Life): Shape {
    const { shapes } = this
    if (!enabled) return shapes.nowhere
    if (off !== undefined) shape = shapes.of(shape.mask & ~off)
    if (losing !== undefined)
      for (const key of losing) shape = shapes.step(shape, shapes.components.get(key), false)
    return shape
  }

  /** Takes `life` from the queries that match `from` to those that match `to`. Repeats are harmless. */
  move(life: Life, from: Shape, to: Shape, cause: Cause): void {
    const move = this.shapes.move(from, to)
    const { leave, enter } = move
    for (let i = 0; i < leave.length; i++) leave[i]!.put(life, false)
    if (cause !== "early") for (let i = 0; i < enter.length; i++) enter[i]!.put(life, true)
    // Predicates come second, so that one which reads a query of names finds it current.
    if (move.heard) this.#passOn(life, move, cause)
  }

  #passOn(life: Life, { leave, enter, stay }: Move, cause: Cause): void {
    for (const roster of leave) roster.passOn(life, false, cause)
    if (cause !== "early") for (const roster of enter) roster.passOn(life, true, cause)
    for (const roster of stay) {
      roster.stay(life, cause)
      roster.passOn(life, true, cause)
    }
  }

  /** The roster of a bucket, woken if need be. */
  read(bucket: Bucket): Roster {
    const { roster } = bucket
    if (roster.bucket === undefined) this.#open(bucket)
    roster.readAt = this.#clock
    return roster
  }

  attend(roster: Roster): void {
    if (!roster.attentive && roster.parent === this.root) this.shapes.invalidate()
    roster.attentive = true
  }

  /** Counts one change. */
  tick(): void {
    if (++this.#clock <= this.#sweepAt) return
    for (const roster of this.awake) this.#rest(roster)
    this.#sweepAt = this.#clock + (Math.max(this.#patience(), this.awake.size) >> 3)
  }

  /** Lets go of an entity that has left every roster. */
  forget({ entity, slot }: Life): void {
    const { roll } = this
    roll.lives.delete(entity)
    roll.entities[slot] = undefined
    if (this.#groupings.size > 0) this.#forgetKey(entity)
    if (roll.ids.length > 2 * roll.lives.size + 1024) {
      const moved = roll.compact()
      for (const roster of [this.root, ...this.awake]) roster.renumber(moved)
    }
  }

  /** Asks every `poll` predicate and key again. */
  poll(): void {
    for (const roster of this.#polled) {
      this.#age(roster, 1 + (roster.parent!.size >> 3))
      if (this.awake.has(roster)) this.#fill(roster)
    }
  }

  #define(key: string | symbol): Component {
    const { shapes } = this
    return this.notifier.call(APPLYING, () => {
      const component = shapes.define(key)
      for (const life of this.roll.lives.values()) {
        const present = shapes.peek(life.entity, component) !== undefined
        life.shape = shapes.step(life.shape, component, present)
        life.view = shapes.step(life.view, component, present && life.enabled)
      }
      return component
    })
  }

  /** A group that is awake holds its key, which may be the entity. */
  #forgetKey(entity: Data): void {
    for (const grouping of this.#groupings) {
      const group = grouping.find(entity)?.roster
      if (!group) continue
      // The other keys are as likely to be asked for as before.
      grouping.readAt = Math.max(grouping.readAt, group.readAt)
      this.#age(group, 2 * this.#patience())
    }
  }

  #open(bucket: Bucket): void {
    const { roster } = bucket
    if (this.notifier.mode !== APPLYING) this.tick()
    roster.opening = true
    try {
      this.notifier.call(APPLYING, () => {
        roster.bucket = bucket
        this.#wake(roster)
      })
    } finally {
      roster.opening = false
      roster.readAt = this.#clock
    }
  }

  #wake(roster: Roster): void {
    const { parent } = roster
    if (!parent || this.awake.has(roster)) return
    this.#wake(parent)
    this.attend(parent)
    ;(parent.children ??= new Set()).add(roster)
    this.awake.add(roster)
    if (roster.poll) this.#polled.add(roster)
    if (roster instanceof Grouping) this.#groupings.add(roster)
    if (parent === this.root) this.shapes.invalidate()
    const isNew = roster.version === 0
    this.#fill(roster)
    // New predicates count as work, or one written inline would pile up in a world at rest.
    if (isNew && parent !== this.root) this.#clock += parent.size >> 6
  }

  #fill(roster: Roster): void {
    for (const entity of new Loop<Data>(roster.parent!)) {
      roster.follow(this.roll.lives.get(entity)!, true, "quiet")
    }
  }

  #patience(): number {
    return Math.max(1000, this.root.size)
  }

  /** Polling is work too, but only for the roster that polls and for those that keep it awake. */
  #age(roster: Roster, work: number): void {
    roster.readAt -= work
    for (const child of roster.children ?? []) this.#age(child, work)
    this.#rest(roster)
  }

  #rest(roster: Roster): void {
    const parent = roster.parent!
    // A query that names alone decide costs only the changes that touch it, so it stays once read.
    if (parent === this.root && roster.bucket) return
    if (this.#clock - roster.readAt <= this.#patience() || roster.needed) return
    if (!this.awake.delete(roster)) return
    this.#polled.delete(roster)
    this.#groupings.delete(roster as Grouping)
    roster.bucket = undefined
    parent.children!.delete(roster)
    parent.dismiss(roster)
    if (parent === this.root) this.shapes.invalidate()
    else this.#rest(parent)
  }
}
