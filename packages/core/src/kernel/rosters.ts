// The tree that keeps buckets true. Its roots follow shapes; every other node follows its parent.
import type { Names } from "./conditions.js"
import type { Life } from "./life.js"
import type { Matcher } from "./matcher.js"
import { Members } from "./members.js"
import type { Data } from "./properties.js"
import type { Shape } from "./shapes.js"
import type { Signal } from "./signal.js"

/** Why an entity is being placed again. */
export const enum Cause {
  /** It was added, enabled, disabled or polled: staying in a bucket is no event. */
  Quiet,
  /** Its data changed. */
  Changed,
  /** It is about to lose components: it only leaves buckets, and no predicate is asked. */
  Early,
}

/** Costs nothing while it sleeps. It wakes when it, or a node below it, is read (K8). */
export abstract class Node {
  readonly matcher: Matcher
  readonly parent: Node | undefined
  readonly poll: boolean
  /** The children that are awake. */
  children: Set<Node> | undefined
  awake = false
  /** Whether it has yet to wake for the first time. */
  fresh = true
  /** The matcher's clock at the last read. */
  readAt = 0

  constructor(matcher: Matcher, parent?: Node, poll = false) {
    this.matcher = matcher
    this.parent = parent
    this.poll = poll
  }

  /** Whether it has to stay awake even though nobody reads it. */
  get needed(): boolean {
    return !!this.children?.size
  }

  /** Fills it from its parent, which is awake. Returns how many entities it now stores. */
  abstract start(): number
  abstract stop(): void

  /** Hears that `life`, which queries see as `view`, is or is not in the parent. */
  follow(_life: Life, _inside: boolean, _view: Shape, _cause: Cause): void {}

  /** Asks to be told of changes to members, and of removals before they are written. */
  attend(): void {}
}

/** The state of one bucket. */
export class Roster extends Node {
  members = new Members<Data>()
  /** What the versions of earlier `members` add up to. */
  pastVersions = 0
  /** Whether it has been read itself since it woke, and not only through a child. */
  listed = false
  added: Signal<[Data]> | undefined
  removed: Signal<[Data]> | undefined
  changed: Signal<[Data]> | undefined
  membersChanged: Signal | undefined
  /** Its public face. */
  bucket: object | undefined

  override get needed(): boolean {
    const signals = [this.added, this.removed, this.changed, this.membersChanged]
    return super.needed || this.members.loops > 0 || signals.some((signal) => signal?.size)
  }

  start(): number {
    return 0
  }

  stop(): void {
    this.pastVersions += this.members.version + 1
    this.members = new Members()
    this.listed = false
  }

  enter(life: Life): boolean {
    return this.members.add(life.id, life.entity) && this.announce(this.added, life)
  }

  leave(life: Life): boolean {
    return this.members.delete(life.id) && this.announce(this.removed, life)
  }

  announce(signal: Signal<[Data]> | undefined, life: Life): true {
    if (signal) this.matcher.notifier.post(signal, life.entity)
    if (this.membersChanged) this.matcher.notifier.summarize(this.membersChanged)
    return true
  }

  stay(life: Life, cause: Cause): void {
    if (this.changed && cause === Cause.Changed) {
      this.matcher.notifier.post(this.changed, life.entity)
    }
  }

  passOn(life: Life, inside: boolean, view: Shape, cause: Cause): void {
    if (this.children) for (const child of this.children) child.follow(life, inside, view, cause)
  }
}

/** A query that names alone decide. Once it has been read, it is kept up for good. */
export class NameRoster extends Roster {
  readonly names: Names
  attentive = false

  constructor(matcher: Matcher, names: Names) {
    super(matcher)
    this.names = names
  }

  override get needed(): boolean {
    return this.listed || super.needed
  }

  override start(): number {
    const { shapes, everything } = this.matcher
    for (const life of this.matcher.livesOf(everything)) {
      if (this.matcher.admits(this.names, life)) this.members.add(life.id, life.entity)
    }
    shapes.rosters.add(this)
    shapes.invalidate()
    return 0
  }

  override stop(): void {
    super.stop()
    this.matcher.shapes.rosters.delete(this)
    this.matcher.shapes.invalidate()
  }

  override attend(): void {
    if (!this.attentive) this.matcher.shapes.invalidate()
    this.attentive = true
  }
}

type Predicate = (entity: Data) => unknown

/** The members of its parent that pass some predicates. Below a group it checks names too. */
export class FilterRoster extends Roster {
  declare readonly parent: Roster
  readonly #names: Names | undefined
  readonly #predicates: Predicate[]

  constructor(parent: Roster, names: Names | undefined, predicates: Predicate[], poll: boolean) {
    super(parent.matcher, parent, poll)
    this.#names = names
    this.#predicates = predicates
  }

  override start(): number {
    for (const life of this.matcher.livesOf(this.parent)) {
      if (this.#names && !this.matcher.admits(this.#names, life)) continue
      if (this.#accepts(life, life.view, Cause.Quiet)) this.members.add(life.id, life.entity)
    }
    return this.members.size
  }

  override follow(life: Life, inside: boolean, view: Shape, cause: Cause): void {
    inside &&= this.#accepts(life, view, cause)
    if (!inside && !this.leave(life)) return
    if (inside && !this.enter(life)) this.stay(life, cause)
    this.passOn(life, inside, view, cause)
  }

  #accepts(life: Life, view: Shape, cause: Cause): boolean {
    if (this.#names && !this.#names.match(view)) return false
    if (cause === Cause.Early) return this.members.get(life.id) !== undefined
    try {
      for (const predicate of this.#predicates) if (!predicate(life.entity)) return false
      return true
    } catch (error) {
      this.matcher.notifier.report(error)
      return false
    }
  }
}
