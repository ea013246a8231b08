import { ensure, isObject, type Query, TroupeError, type World } from "../kernel/index.js"
import type { Placed } from "../poses/index.js"
import type { Relation } from "../relations/relation.js"
import { get, type Key, quote, toKey } from "../values/properties.js"
import { Space } from "./space.js"

/** An entity with `local`, or one that is only a parent, and whose pose is read as it stands. */
export class TransformNode {
  readonly entity: Placed
  /** Its pose in the world, as of the latest update. Only a parent needs to keep one. */
  space: Space | undefined
  parent: TransformNode | undefined
  children: Set<TransformNode> | undefined
  /** Its place in `placed`, or -1 for one that is only a parent. */
  index = -1
  /** How far the latest update has got with it. */
  stamp = 0
  /** Whether its pose, or one above it, could not be read in that update. */
  broken = false

  constructor(entity: Placed) {
    this.entity = entity
  }

  adopt(child: TransformNode): void {
    this.space ??= new Space()
    this.children ??= new Set()
    this.children.add(child)
  }
}

/** The entities that have `local`, each joined to its parent. A change costs the same at any depth. */
export class Hierarchy {
  readonly world: World
  readonly key: Key
  /** In no particular order. */
  readonly placed: TransformNode[] = []
  /** The enabled entities with `local`. */
  readonly members: Query<Placed>
  readonly #nodes = new Map<Placed, TransformNode>()
  readonly #stops: (() => void)[]

  constructor({ world, name }: Relation) {
    this.world = world
    this.key = toKey(name)
    this.members = world.with("local")
    const refresh = (entity: Placed): void => this.#refresh(entity)
    this.#stops = [
      this.members.onEntityAdded.subscribe(refresh),
      this.members.onEntityRemoved.subscribe(refresh),
      world.onComponentChanged(name).subscribe(refresh),
    ]
    for (const entity of this.members) refresh(entity)
  }

  nodeOf(entity: Placed): TransformNode | undefined {
    return this.#nodes.get(entity)
  }

  parentOf(entity: Placed): Placed | undefined {
    const parent = get(entity, this.key)
    return isObject(parent) ? parent : undefined
  }

  /**
   * Whether `local` decides the pose of `link`, which is `entity` or lies above it. No update places
   * a disabled entity, so one is taken to be where it would be if it were enabled.
   */
  isPlacedFor(entity: Placed, link: Placed): boolean {
    const { world, members } = this
    if (members.has(link)) return true
    return !world.isEnabled(entity) && world.has(link) && world.isComponentEnabled(link, "local")
  }

  /** The entity and those above it that decide its pose, as they are now. */
  chainOf(entity: Placed): Placed[] {
    const chain: Placed[] = []
    for (let at: Placed | undefined = entity; at; at = this.parentOf(at)) {
      if (chain.push(at) > this.world.size + 1) throw this.cycleError()
      if (!this.isPlacedFor(entity, at)) break
    }
    return chain
  }

  /** The entities that are placed on this one, at any depth, but not on or below one that `ends`. */
  placedOn(entity: Placed, ends?: (entity: Placed) => boolean): Placed[] {
    const found: Placed[] = []
    const below = new Set(this.#nodes.get(entity)?.children)
    for (const node of below) {
      if (node.entity === entity || ends?.(node.entity)) continue
      found.push(node.entity)
      for (const child of node.children ?? []) below.add(child)
    }
    return found
  }

  cycleError(): TroupeError {
    const name = quote(this.key)
    return new TroupeError(
      "CYCLE",
      `An entity cannot be placed on itself or on one of its descendants. Remove one ${name} of the cycle.`,
    )
  }

  stop(): void {
    for (const stop of this.#stops) stop()
    this.#nodes.clear()
    this.placed.length = 0
  }

  #refresh(entity: Placed): void {
    const isMember = this.members.has(entity)
    const node = isMember ? this.#ensure(entity) : this.#nodes.get(entity)
    if (!node) return
    const { placed } = this
    if (isMember && node.index < 0) node.index = placed.push(node) - 1
    else if (!isMember && node.index >= 0) {
      const last = placed.pop()!
      if (last !== node) placed[(last.index = node.index)] = last
      node.index = -1
    }

    const old = node.parent
    const parent = isMember ? this.parentOf(entity) : undefined
    if (parent !== old?.entity) {
      old?.children!.delete(node)
      node.parent = parent && this.#ensure(parent)
      node.parent?.adopt(node)
      if (old) this.#dropIfUnused(old)
    }
    this.#dropIfUnused(node)
  }

  #ensure(entity: Placed): TransformNode {
    return ensure(this.#nodes, entity, () => new TransformNode(entity))
  }

  #dropIfUnused({ entity, index, children }: TransformNode): void {
    if (index < 0 && !children?.size) this.#nodes.delete(entity)
  }
}
