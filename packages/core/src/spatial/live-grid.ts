import { type Bucket, currentTurn, follow, type Follower } from "../kernel/index.js"
import { BoxTree } from "./box-tree.js"
import { Grid } from "./grid.js"
import type { Positions } from "./positions.js"

/** In place of an index of the grid: the entity has left, or is at NaN or infinity. */
const NOWHERE = -1

/**
 * A grid that follows the members of a bucket (D4). All its work waits for a search: changes through
 * the world are patched in, and the first search of each turn looks for direct mutations.
 */
export class LiveGrid<E extends object> implements Follower<E> {
  readonly grid: Grid<E>
  /** Whether the cells have proved too full for `nearest` since the last build. */
  isCrowded = false
  readonly #positions: Positions<E>
  readonly #poll: boolean
  /** Reading it keeps this follower awake. */
  readonly #query: Bucket<E>
  #tree: BoxTree<E> | undefined
  /** Those whose point from the build no longer counts, with the index of the one that does. */
  readonly #patched = new Map<E, number>()
  /** Those that joined or changed, and are yet to be read: a spawner often sets a position later. */
  readonly #unread = new Set<E>()
  /** How many more points may be added before a build costs less than scanning them. */
  #room = 0
  /** The turn in which all positions were last read. */
  #turn = -1
  /** Whether a build is due. Until then, changes cost nothing. */
  #isDue = true

  constructor(positions: Positions<E>, cellSize: number, poll: boolean) {
    this.grid = new Grid(cellSize)
    this.#positions = positions
    this.#poll = poll
    this.#query = follow(positions.bucket, this, false)
  }

  /** Of the points from the build, less those that are patched. */
  get tree(): BoxTree<E> {
    const { items, points, built } = this.grid
    const isLive = (entity: E): boolean => !this.#patched.has(entity)
    this.#tree ??= new BoxTree(items.slice(0, built), points.slice(0, 3 * built), isLive)
    return this.#tree
  }

  /** Gets ready for a search. */
  catchUp(): void {
    const { size, world } = this.#query
    const isNewTurn = this.#poll && this.#turn !== currentTurn(world)
    if (this.#isDue || isNewTurn) this.#readAll(size)
    else if (this.#unread.size > 0) this.#patch()
  }

  rebuild(): void {
    this.#readAll(this.#query.size)
  }

  /** Puts the members within the grid's `sphere` into its `hits`, and returns their number. */
  search(): number {
    const found = this.grid.search()
    if (this.#patched.size === 0) return found
    const { hits } = this.grid
    let live = 0
    for (let i = 0; i < found; i++) if (this.isLive(hits[i]!)) hits[live++] = hits[i]!
    return live
  }

  /** Whether the point at this index of the grid is where a member is. */
  isLive(index: number): boolean {
    return (this.#patched.get(this.grid.items[index]!) ?? index) === index
  }

  place(entity: E): boolean {
    if (this.#isDue) return false
    this.#unread.add(entity)
    // Looking one up in the grid costs about as much as building it for eight.
    if (this.#unread.size > 16 + this.grid.built / 8) this.clear()
    return false
  }

  drop(entity: E): void {
    if (this.#isDue) return
    this.#unread.delete(entity)
    this.#patched.set(entity, NOWHERE)
    if (this.#patched.size > 64 + this.grid.built) this.clear()
  }

  clear(): void {
    this.#isDue = true
    this.#unread.clear()
    this.#patched.clear()
  }

  /** A patched grid is built anew too, so that the order of hits never depends on the past. */
  #readAll(size: number): void {
    const positions = this.#positions
    const isPatched = this.#isDue || this.#patched.size > 0
    // Due until the end, in case a position is refused.
    this.clear()
    positions.readAll()
    if (isPatched || positions.hasChanged) {
      this.#room = 16 + 2 * Math.ceil(Math.sqrt(size))
      this.grid.build(positions.members, positions.points, this.#room)
      this.#tree = undefined
      this.isCrowded = false
    }
    this.#turn = currentTurn(this.#query.world)
    this.#isDue = false
  }

  #patch(): void {
    const positions = this.#positions
    for (const entity of this.#unread) {
      if (!positions.read(entity)) this.#patched.set(entity, NOWHERE)
      else if (!this.#isAt(entity, positions.point)) {
        if (this.#room-- === 0) return this.rebuild()
        this.#patched.set(entity, this.grid.push(entity, positions.point))
      }
      this.#unread.delete(entity)
    }
  }

  /** Most changes are to other components, and leave an entity where the grid has it. */
  #isAt(entity: E, point: Float64Array): boolean {
    const { sphere, hits, items } = this.grid
    sphere.set(point)
    sphere[3] = 0
    const found = this.search()
    for (let i = 0; i < found; i++) if (items[hits[i]!] === entity) return true
    return false
  }
}
