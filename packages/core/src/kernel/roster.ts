import type { Bucket } from "./bucket.js"
import type { Fits } from "./conditions.js"
import type { Matcher } from "./matcher.js"
import { Members } from "./members.js"
import type { Data } from "./properties.js"
import type { Life } from "./roll.js"
import type { Signal } from "./signal.js"

/** Why an entity is being placed again. */
export type Cause =
  /** It was added, enabled, disabled or polled: staying in a bucket is no event. */
  | "quiet"
  /** Its data changed. */
  | "changed"
  /** It is about to lose components: it only leaves buckets, and no predicate is asked. */
  | "early"

export type Predicate = (entity: Data) => unknown

/**
 * The state of one bucket: those of its parent's members that meet its conditions. Rosters form a
 * tree. The world is the root, its children are the queries that names alone decide, and below
 * those come predicates and groups. A roster costs nothing while it sleeps (K8).
 */
export class Roster extends Members {
  readonly matcher: Matcher
  readonly parent: Roster | undefined
  readonly poll: boolean
  readonly fits: Fits | undefined
  readonly #predicates: Predicate[]
  /** The children that are awake. */
  children: Set<Roster> | undefined
  /** Its public face, if that has been read since it woke. Otherwise it is awake for a child. */
  bucket: Bucket | undefined
  /** The matcher's clock at the last read. */
  readAt = 0
  /** Whether a read is waking it. What its predicates change meanwhile must not put it to sleep. */
  opening = false
  /** Whether it has to hear of changes to members, and of removals before they are written. */
  attentive = false
  /** For a group, its key. */
  key: unknown
  added: Signal<[Data]> | undefined
  removed: Signal<[Data]> | undefined
  changed: Signal<[Data]> | undefined
  membersChanged: Signal | undefined

  constructor(
    matcher: Matcher,
    parent?: Roster,
    poll = false,
    fits?: Fits,
    predicates: Predicate[] = [],
  ) {
    super(matcher.roll)
    this.matcher = matcher
    this.parent = parent
    this.poll = poll
    this.fits = fits
    this.#predicates = predicates
  }

  /** Whether it has to stay awake even though nobody reads it. */
  get needed(): boolean {
    const users = [this.children, this.added, this.removed, this.changed, this.membersChanged]
    return this.opening || this.loops > 0 || users.some((user) => user?.size)
  }

  /** Makes `life` a member or not, and tells the listeners. Returns whether that is a change. */
  put(life: Life, inside: boolean): boolean {
    if (!this.mark(life, inside)) return false
    const signal = inside ? this.added : this.removed
    if (signal !== undefined) this.matcher.notifier.post(signal, life.entity)
    if (this.membersChanged !== undefined) this.matcher.notifier.summarize(this.membersChanged)
    return true
  }

  stay(life: Life, cause: Cause): void {
    if (this.changed !== undefined && cause === "changed") {
      this.matcher.notifier.post(this.changed, life.entity)
    }
  }

  /** Hears that `life` is, or is not, in the parent. */
  follow(life: Life, inside: boolean, cause: Cause): void {
    inside &&= this.#accepts(life, cause)
    if (!this.put(life, inside)) {
      if (!inside) return
      this.stay(life, cause)
    }
    this.passOn(life, inside, cause)
  }

  passOn(life: Life, inside: boolean, cause: Cause): void {
    if (this.children) for (const child of this.children) child.follow(life, inside, cause)
  }

  /** Hears that a child has gone to sleep. */
  dismiss(child: Roster): void {
    child.clear()
  }

  #accepts(life: Life, cause: Cause): boolean {
    const { fits, matcher } = this
    if (fits && !(fits(life.view.mask) && (!life.losing || fits(matcher.viewOf(life).mask)))) {
      return false
    }
    if (cause === "early") return this.has(life)
    try {
      for (const predicate of this.#predicates) if (!predicate(life.entity)) return false
      return true
    } catch (error) {
      matcher.notifier.report(error)
      return false
    }
  }
}
