// Moves entities through the nodes (K3), and puts those that nobody reads to sleep (K8).
import type { Bucket } from "./bucket.js"
import { GroupIndex } from "./group-index.js"
import { QueryIterator } from "./query-iterator.js"
import { APPLYING, Dispatcher } from "../events/dispatcher.js"
import { type Data, toKey } from "../base/properties.js"
import { type EntityRecord, EntityTable, widen } from "../storage/entity-table.js"
import { type Cause, hasAny, QueryNode } from "./query-node.js"
import {
  type Component,
  type Transition,
  type Shape,
  Shapes,
  type WriteHook,
} from "../storage/shapes.js"

/** A query that was read in one moment only, as one with an inline predicate is, gets this many polls. */
const TRIAL_POLLS = 3

/** The entities of one world, and the nodes of its queries. */
export class QueryIndex {
  readonly table = new EntityTable()
  /** The world's own node, which holds disabled entities too. Its children follow shapes. */
  readonly root = new QueryNode(this)
  readonly dispatcher = new Dispatcher(this.root)
  readonly shapes: Shapes = new Shapes((this.root.children = new Set()), this.dispatcher.report)
  /** The other nodes that are awake, parents first. */
  readonly awake = new Set<QueryNode>()
  readonly #polled = new Set<QueryNode>()
  /** What else looks for direct mutations at each poll. */
  readonly pollers = new Set<() => void>()
  readonly #groupIndexes = new Set<GroupIndex>()
  /** Counts work: changes, and the filling of new queries. */
  #clock = 0
  #sweepAt = 0
  #polls = 0
  /** The number of `world.sync()` calls so far. */
  syncs = 0
  /** Rises whenever entities may have been mutated directly. See `refresh.ts`. */
  turn = 0

  /** The component with this name. The first use of a name looks for it on every entity. */
  track(name: PropertyKey): Component {
    const key = toKey(name)
    return this.shapes.components.get(key) ?? this.#define(key)
  }

  /** The component with this name, for a hook or a listener that is about to be added. */
  hook(name: PropertyKey): Component {
    const component = this.track(name)
    if (!component.hooked) this.shapes.invalidate()
    component.hooked = true
    return component
  }

  /** Runs `hook` inside each write to a component. Returns the function that stops it. */
  addHook(name: PropertyKey, hook: WriteHook): () => void {
    const component = this.hook(name)
    component.hooks = [...component.hooks, hook]
    return () => {
      component.hooks = component.hooks.filter((other) => other !== hook)
    }
  }

  maskOf(names: Iterable<PropertyKey>): bigint {
    let mask = 0n
    for (const name of names) mask |= this.track(name).bit
    return mask
  }

  /** What queries are to see of `record`. */
  visibleShape({ shape, visible, disabledMask, removing }: EntityRecord): Shape {
    if (visible === undefined) return shape
    const { shapes } = this
    if (visible === shapes.nowhere) return visible
    if (disabledMask !== undefined) shape = shapes.of(shape.mask & ~disabledMask)
    if (removing !== undefined)
      for (const key of removing) shape = shapes.step(shape, shapes.components.get(key), false)
    return shape
  }

  /** Takes `record` from the queries that match `from` to those that match `to`. Repeats are harmless. */
  move(record: EntityRecord, from: Shape, to: Shape, cause: Cause): void {
    const transition = this.shapes.transition(from, to)
    const { leave, enter } = transition
    for (let i = 0; i < leave.length; i++) leave[i]!.put(record, false)
    if (cause !== "early") for (let i = 0; i < enter.length; i++) enter[i]!.put(record, true)
    // Predicates come second, so that one which reads a query of names finds it current.
    if (transition.observed) this.#propagate(record, transition, cause)
  }

  #propagate(record: EntityRecord, { leave, enter, stay }: Transition, cause: Cause): void {
    for (const node of leave) node.propagate(record, false, cause)
    if (cause !== "early") for (const node of enter) node.propagate(record, true, cause)
    for (const node of stay) {
      node.stay(record, cause)
      node.propagate(record, true, cause)
    }
  }

  /** The node of a bucket, woken if need be. */
  read(bucket: Bucket): QueryNode {
    const { node } = bucket
    if (node.bucket === undefined) this.#open(bucket)
    node.readAt = this.#clock
    if (node.firstReadAt !== this.#polls) node.reused = true
    return node
  }

  setObserved(node: QueryNode, observed: boolean): void {
    if (node.observed !== observed && node.parent === this.root) this.shapes.invalidate()
    node.observed = observed
    if (!observed) return
    for (let child = node; child.parent; child = child.parent) child.parent.attend(child)
  }

  /** Counts one change. */
  tick(): void {
    if (++this.#clock <= this.#sweepAt) return
    for (const node of this.awake) this.#sleepIfIdle(node)
    this.#sweepAt = this.#clock + (Math.max(this.#patience(), this.awake.size) >> 3)
  }

  /** Lets go of an entity that has left every node. */
  forget({ entity, slot }: EntityRecord): void {
    const { table } = this
    table.records.delete(entity)
    table.entities[slot] = undefined
    if (this.#groupIndexes.size > 0) this.#forgetKey(entity)
    if (table.ids.length > 2 * (table.records.size + table.reserved.size) + 1024) this.compact()
  }

  compact(): void {
    const moved = this.table.compact()
    for (const node of [this.root, ...this.awake]) node.renumber(moved)
  }

  /** Asks the predicates and keys again, but for those with `poll: false`. */
  poll(): void {
    this.turn++
    this.#polls++
    for (const poller of this.pollers) this.dispatcher.attempt(poller)
    for (const node of this.#polled) {
      this.#age(node, 1 + (node.parent!.size >> 3))
      if (this.awake.has(node)) node.refresh()
    }
  }

  #define(key: string | symbol): Component {
    const { shapes } = this
    return this.dispatcher.call(APPLYING, () => {
      const component = shapes.define(key)
      for (const record of this.table.records.values()) {
        const present = shapes.peek(record.entity, component) !== undefined
        record.shape = shapes.step(record.shape, component, present)
        if (record.visible?.mask) {
          widen(record).visible = shapes.step(record.visible, component, present)
        }
      }
      return component
    })
  }

  /** A group that is awake holds its key, which may be the entity. */
  #forgetKey(entity: Data): void {
    for (const groupIndex of this.#groupIndexes) {
      const group = groupIndex.find(entity)?.node
      if (!group) continue
      // The other keys are as likely to be asked for as before.
      groupIndex.readAt = Math.max(groupIndex.readAt, group.readAt)
      this.#age(group, 2 * this.#patience())
    }
  }

  #open(bucket: Bucket): void {
    const { node } = bucket
    if (this.dispatcher.mode !== APPLYING) this.tick()
    node.opening = true
    node.firstReadAt ??= this.#polls
    try {
      this.dispatcher.call(APPLYING, () => {
        node.bucket = bucket
        this.#wake(node)
      })
    } finally {
      node.opening = false
      node.readAt = this.#clock
    }
  }

  #wake(node: QueryNode): void {
    const { parent } = node
    if (!parent || this.awake.has(node)) return
    this.#wake(parent)
    this.setObserved(parent, true)
    parent.children ??= new Set()
    parent.children.add(node)
    this.awake.add(node)
    if (node.poll) this.#polled.add(node)
    if (node instanceof GroupIndex) this.#groupIndexes.add(node)
    if (parent === this.root) this.shapes.invalidate()
    const isNew = node.version === 0
    for (const entity of new QueryIterator<Data>(parent)) {
      node.follow(this.table.records.get(entity)!, true, "quiet")
    }
    // New predicates count as work, or one written inline would pile up in a world at rest.
    if (isNew && parent !== this.root) this.#clock += parent.size >> 6
  }

  /** How much work may go by before a node that is not read goes to sleep. */
  #patience(): number {
    return Math.max(1000, this.root.size)
  }

  /** Polling is work too, but only for the node that polls and for those that keep it awake. */
  #age(node: QueryNode, work: number): void {
    node.readAt -= node.reused ? work : Math.max(work, Math.floor(this.#patience() / TRIAL_POLLS))
    for (const child of node.children ?? []) this.#age(child, work)
    this.#sleepIfIdle(node)
  }

  #sleepIfIdle(node: QueryNode): void {
    const parent = node.parent!
    // Here and not at the last unsubscribe, so that listeners which come and go plan nothing anew.
    if (node.observed) this.setObserved(node, hasAny(node.children, node.removed, node.changed))
    // A query that names alone decide costs only the changes that touch it, so it stays once read.
    if (parent === this.root && node.bucket) return
    if (this.#clock - node.readAt <= this.#patience() || node.needed) return
    if (!this.awake.delete(node)) return
    this.#polled.delete(node)
    this.#groupIndexes.delete(node as GroupIndex)
    node.bucket = undefined
    parent.children!.delete(node)
    parent.dismiss(node)
    if (parent === this.root) this.shapes.invalidate()
    else this.#sleepIfIdle(parent)
  }
}
