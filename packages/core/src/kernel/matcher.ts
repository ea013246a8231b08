// Moves entities through the rosters (K3), and puts those that nobody reads to sleep (K8).
import type { Names } from "./conditions.js"
import type { Grouping } from "./grouping.js"
import type { Life } from "./life.js"
import { Loop } from "./loop.js"
import { Mode, Notifier } from "./notifier.js"
import { type Data, toKey } from "./properties.js"
import { Cause, type Node, Roster } from "./rosters.js"
import { type Component, type Shape, Shapes } from "./shapes.js"

export class Matcher {
  readonly lives = new Map<object, Life>()
  readonly notifier = new Notifier(this.lives)
  readonly shapes = new Shapes(this.notifier.report)
  /** The world's own roster, which holds disabled entities too. */
  readonly everything = new Roster(this)
  /** The nodes that are awake, parents first. */
  readonly nodes = new Set<Node>()
  /** The entity whose listeners are being told that it loses components, and its view after that. */
  losing: { life: Life; ahead: () => Shape } | undefined
  readonly groupings = new Set<Grouping>()
  readonly #polled = new Set<Node>()
  /** Counts work: changes, and the filling of new queries. */
  #clock = 0
  #sweepAt = 0

  constructor() {
    this.everything.listed = true
  }

  livesOf(roster: Roster): Life[] {
    return Array.from(new Loop(roster.members), (entity) => this.lives.get(entity)!)
  }

  /** The component with this name. The first use of a name looks for it on every entity. */
  track(name: PropertyKey): Component {
    const { shapes } = this
    const key = toKey(name)
    return (
      shapes.components.get(key) ??
      this.notifier.call(Mode.Applying, () => {
        const component = shapes.define(key)
        for (const life of this.livesOf(this.everything)) {
          life.shape = shapes.sense(life.shape, life.entity, component)
          life.view = this.viewOf(life, life.shape)
        }
        return component
      })
    )
  }

  /** What queries would see of `life` if it had `shape`. */
  viewOf(life: Life, shape: Shape): Shape {
    if (!life.enabled) return this.shapes.nowhere
    if (life.off)
      for (const component of life.off) shape = this.shapes.step(shape, component, false)
    return shape
  }

  /** Whether a query that wakes now holds `life`, just as it would had it been awake. */
  admits(names: Names, life: Life): boolean {
    return (
      names.match(life.view) && (life !== this.losing?.life || names.match(this.losing.ahead()))
    )
  }

  /** Takes `life` from the queries that match `from` to those that match `to`. Repeats are harmless. */
  move(life: Life, from: Shape, to: Shape, cause: Cause): void {
    const { leave, enter, stay } = this.shapes.move(from, to)
    const entering = cause === Cause.Early ? 0 : enter.length
    for (let i = 0; i < leave.length; i++) leave[i]!.leave(life)
    for (let i = 0; i < entering; i++) enter[i]!.enter(life)

    // Predicates come second, so that one which reads a query of names finds it current.
    for (let i = 0; i < leave.length; i++) leave[i]!.passOn(life, false, to, cause)
    for (let i = 0; i < entering; i++) enter[i]!.passOn(life, true, to, cause)
    for (let i = 0; i < stay.length; i++) {
      stay[i]!.stay(life, cause)
      stay[i]!.passOn(life, true, to, cause)
    }
  }

  /** The current members of a roster, which is woken if need be. */
  read(roster: Roster): Roster["members"] {
    if (!roster.listed) this.#open(roster)
    roster.readAt = this.#clock
    return roster.members
  }

  /** Counts one change. */
  tick(): void {
    if (++this.#clock > this.#sweepAt) this.#sweep()
  }

  /** Lets go of a removed entity, which a group that is awake may hold as its key. */
  forget(entity: Data): void {
    this.lives.delete(entity)
    if (this.groupings.size === 0) return
    for (const grouping of this.groupings) {
      const group = grouping.awakeGroup(entity)
      if (!group) continue
      // The other keys are as likely to be asked for as before.
      grouping.readAt = Math.max(grouping.readAt, group.readAt)
      this.#age(group, 2 * this.#patience())
    }
  }

  /** Asks every `poll` predicate and key again. */
  poll(): void {
    for (const node of this.#polled) {
      const parent = node.parent as Roster
      this.#age(node, 1 + (parent.members.size >> 3))
      if (!node.awake) continue
      for (const entity of new Loop<Data>(parent.members)) {
        const life = this.lives.get(entity)!
        node.follow(life, true, life.view, Cause.Quiet)
      }
    }
  }

  #open(roster: Roster): void {
    if (this.notifier.mode !== Mode.Applying) this.tick()
    this.notifier.call(Mode.Applying, () => {
      roster.listed = true
      this.#wake(roster)
      roster.readAt = this.#clock
    })
  }

  #wake(node: Node): void {
    if (node.awake) return
    const { parent } = node
    if (parent) {
      this.#wake(parent)
      parent.attend()
      ;(parent.children ??= new Set()).add(node)
    }
    node.awake = true
    this.nodes.add(node)
    if (node.poll) this.#polled.add(node)
    const stored = node.start()
    // New queries count as work, or a predicate written inline would pile up in a world at rest.
    if (node.fresh) this.#clock += stored >> 6
    node.fresh = false
  }

  #patience(): number {
    return Math.max(1000, this.lives.size)
  }

  #sweep(): void {
    for (const node of this.nodes) this.#rest(node)
    this.#sweepAt = this.#clock + (Math.max(this.#patience(), this.nodes.size) >> 3)
  }

  /** Polling is work too, but only for the node that polls and for those that keep it awake. */
  #age(node: Node, work: number): void {
    node.readAt -= work
    for (const child of node.children ?? []) this.#age(child, work)
    this.#rest(node)
  }

  #rest(node: Node): void {
    if (!node.awake || this.#clock - node.readAt <= this.#patience() || node.needed) return
    node.stop()
    node.awake = false
    this.nodes.delete(node)
    this.#polled.delete(node)
    node.parent?.children!.delete(node)
    if (node.parent) this.#rest(node.parent)
  }
}
