// The index behind `groupBy`: one call of the key function places an entity among any number of groups.
import { ensure } from "./conditions.js"
import { isObject } from "./errors.js"
import type { Life } from "./life.js"
import { Members } from "./members.js"
import type { Data } from "./properties.js"
import { Cause, Node, Roster } from "./rosters.js"
import type { Shape } from "./shapes.js"

/** The entities with one key. It exists while it has members or its group is awake. */
interface Cell {
  readonly key: unknown
  readonly members: Members<Data>
  group: GroupRoster | undefined
}

export class Grouping extends Node {
  declare readonly parent: Roster
  readonly #keyOf: (entity: Data) => unknown
  readonly #cells = new Map<unknown, Cell>()
  readonly #cellOf = new Map<Life, Cell>()
  // A key gives the same group for as long as anyone could tell, and keeps nothing alive (K8).
  readonly #byObject = new WeakMap<object, GroupRoster>()
  readonly #byValue = new Map<unknown, WeakRef<GroupRoster>>()
  readonly #collected = new FinalizationRegistry((key) => {
    if (!this.#byValue.get(key)?.deref()) this.#byValue.delete(key)
  })

  constructor(parent: Roster, keyOf: (entity: Data) => unknown, poll: boolean) {
    super(parent.matcher, parent, poll)
    this.#keyOf = keyOf
  }

  group(key: unknown): GroupRoster {
    if (isObject(key) || typeof key === "function") {
      return ensure(this.#byObject, key, () => new GroupRoster(this, key))
    }
    let group = this.awakeGroup(key) ?? this.#byValue.get(key)?.deref()
    if (!group) {
      this.#byValue.set(key, new WeakRef((group = new GroupRoster(this, key))))
      this.#collected.register(group, key)
    }
    return group
  }

  cell(key: unknown): Cell {
    return ensure(this.#cells, key, () => ({ key, members: new Members(), group: undefined }))
  }

  release(cell: Cell): void {
    if (!cell.group && cell.members.size === 0) this.#cells.delete(cell.key)
  }

  /** The group that is awake for this key, if there is one. */
  awakeGroup(key: unknown): GroupRoster | undefined {
    return this.#cells.get(key)?.group
  }

  start(): number {
    this.matcher.groupings.add(this)
    for (const life of this.matcher.livesOf(this.parent)) {
      this.follow(life, true, life.view, Cause.Quiet)
    }
    return this.#cellOf.size
  }

  stop(): void {
    this.matcher.groupings.delete(this)
    this.#cells.clear()
    this.#cellOf.clear()
  }

  override follow(life: Life, inside: boolean, view: Shape, cause: Cause): void {
    const from = this.#cellOf.get(life)
    const to = !inside ? undefined : cause === Cause.Early ? from : this.#ask(life)
    if (from === to) {
      to?.group?.stay(life, cause)
    } else {
      if (from) {
        from.members.delete(life.id)
        from.group?.announce(from.group.removed, life)
        this.#cellOf.delete(life)
        this.release(from)
      }
      if (to) {
        to.members.add(life.id, life.entity)
        to.group?.announce(to.group.added, life)
        this.#cellOf.set(life, to)
      }
      from?.group?.passOn(life, false, view, cause)
    }
    to?.group?.passOn(life, true, view, cause)
  }

  #ask({ entity }: Life): Cell | undefined {
    try {
      const keyOf = this.#keyOf
      return this.cell(keyOf(entity))
    } catch (error) {
      this.matcher.notifier.report(error)
      return undefined
    }
  }
}

/** One group. While it is awake, it shares the members of its cell. */
export class GroupRoster extends Roster {
  declare readonly parent: Grouping
  readonly #key: unknown

  constructor(parent: Grouping, key: unknown) {
    super(parent.matcher, parent)
    this.#key = key
  }

  override start(): number {
    const cell = this.parent.cell(this.#key)
    cell.group = this
    this.members = cell.members
    return 0
  }

  override stop(): void {
    super.stop()
    const cell = this.parent.cell(this.#key)
    cell.group = undefined
    this.parent.release(cell)
  }
}
