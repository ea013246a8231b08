// The world's entities in the order of a tree. It is made afresh for each look, so it holds no
// entity between them, and sees a parent that was set directly.
import type { Relation, World } from "@troupe-ecs/core"
import { isObject } from "@troupe-ecs/core/internal"
import type { Branch } from "../controls/windowed-list.js"
import { type Key, read } from "../values/properties.js"

export interface TreeRow {
  entity: object
  branch: Branch
  children: number
}

export class Tree {
  /** The roots, each followed by what is expanded below it. */
  readonly entities: object[]
  readonly #world: World
  readonly #key: Key
  readonly #children = new Map<object, object[]>()
  readonly #expanded = new Set<object>()
  /** Those that stand as roots though they have a parent, because their parents form a cycle. */
  readonly #cut = new Set<object>()

  constructor({ world, name, cascade }: Relation, expandedIds: ReadonlySet<number>) {
    this.#world = world
    this.#key = name
    for (const id of expandedIds) if (world.entity(id)) this.#expanded.add(world.entity(id))
    const roots = this.#group()
    if (!cascade) this.#cutCycles(roots)
    this.entities = this.#expanded.size === 0 ? roots : []
    if (this.entities === roots) return
    for (const root of roots) {
      if (this.#expanded.has(root)) this.#addBranch(root)
      else this.entities.push(root)
    }
  }

  rows(from: number, count: number): TreeRow[] {
    return this.entities.slice(from, from + count).map((entity) => {
      const parent = this.#parentOf(entity)
      let depth = 0
      for (let above = parent; above; above = this.#parentOf(above)) depth++
      const children = this.#children.get(entity)?.length ?? 0
      const expanded = children > 0 ? this.#expanded.has(entity) : undefined
      const parentId = parent && this.#world.id(parent)
      return { entity, children, branch: { depth, parentId, expanded } }
    })
  }

  /** Files each entity under its parent, and returns those that have none. */
  #group(): object[] {
    const roots: object[] = []
    for (const entity of this.#world) {
      const parent = read(entity, this.#key)
      const siblings = isObject(parent) ? this.#children.get(parent) : undefined
      if (siblings) siblings.push(entity)
      else if (isObject(parent) && this.#world.has(parent)) this.#children.set(parent, [entity])
      else roots.push(entity)
    }
    return roots
  }

  /** No root leads to a cycle, so its entities would be missing from the list. */
  #cutCycles(roots: object[]): void {
    const climbs = new Map<object, object>()
    for (const start of this.#children.keys()) {
      let at: object | undefined = start
      for (; at && !climbs.has(at); at = this.#parentOf(at)) climbs.set(at, start)
      if (!at || climbs.get(at) !== start) continue
      const siblings = this.#children.get(this.#parentOf(at)!)!
      siblings.splice(siblings.indexOf(at), 1)
      this.#cut.add(at)
      roots.push(at)
    }
  }

  #addBranch(root: object): void {
    const stack = [root]
    for (let entity; (entity = stack.pop());) {
      this.entities.push(entity)
      const children = this.#expanded.has(entity) ? (this.#children.get(entity) ?? []) : []
      for (let i = children.length - 1; i >= 0; i--) stack.push(children[i]!)
    }
  }

  #parentOf(entity: object): object | undefined {
    const parent = read(entity, this.#key)
    return isObject(parent) && this.#world.has(parent) && !this.#cut.has(entity)
      ? parent
      : undefined
  }
}
