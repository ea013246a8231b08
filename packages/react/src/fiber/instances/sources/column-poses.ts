import type { Columns } from "@troupe-ecs/core"
import { ALL_PARTS, POSITION, ROTATION, SCALE, type Vector } from "@troupe-ecs/core/internal"
import type { InstanceColors } from "../buffers/instance-colors.js"
import type { InstanceMatrices } from "../buffers/instance-matrices.js"
import {
  type Block,
  findMoved,
  movePositions,
  rewritePositions,
  rewriteRun,
  rewriteSmoothPositions,
  writeShapes,
} from "./column-loops.js"
import type { Instanced, InstancePoses } from "./instance-poses.js"
import { ObjectPoses } from "./object-poses.js"
import { PoseColumns } from "./pose-columns.js"

/** Beside the parts of a pose, in `#anyOnEntity`. */
const COLOR = 8
/** So many matrices stay in the processor's cache from one loop to the next. */
const BLOCK = 256
/** How many entities each frame looks at for a component that was assigned directly. */
const PATROL = 128

/**
 * Reads poses straight from columns. It notes which components each entity has, and where, so that
 * a frame touches only the entities that keep one outside the columns.
 */
export class ColumnPoses implements InstancePoses {
  readonly #entities: readonly (Instanced | undefined)[]
  readonly #columns: Columns
  readonly #arrays: PoseColumns
  readonly #objects: ObjectPoses
  // By slot: the row, the parts of the pose that are in it, and those that are on the entity.
  #rows = new Int32Array(0)
  #inRow = new Uint8Array(0)
  #onEntity = new Uint8Array(0)
  /** By slot, 1 where the entity has a colour. */
  #colored = new Uint8Array(0)
  // Over all slots that there have been, so that a frame can skip what no entity needs.
  #anyInRow = 0
  #anyOnEntity = 0
  #lowRow = Infinity
  #highRow = 0
  /** During a step, the rows that have jumped, each followed by its parts that did. */
  #snaps: number[] | undefined
  #patrol = 0
  /** Up to this slot, each has the row after that of the last. */
  #runEnd = 0

  constructor(entities: readonly (Instanced | undefined)[], columns: Columns) {
    this.#entities = entities
    this.#columns = columns
    this.#arrays = new PoseColumns(columns)
    this.#objects = new ObjectPoses(entities)
  }

  enter(slot: number): void {
    if (slot >= this.#rows.length) this.#grow(2 * slot + 16)
    this.#inRow[slot] = 0
    this.#setRow(slot, 0)
    this.#objects.enter(slot)
    this.examine(slot)
  }

  /** Notes which components the entity has now. */
  examine(slot: number): void {
    const entity = this.#entities[slot]!
    const { position, quaternion, rotation, scale, color } = entity
    const arrays = this.#arrays
    const had = this.#inRow[slot]!
    const row = position == null ? -1 : had ? this.#rows[slot]! : this.#columns.rowOf(entity)
    const has =
      POSITION | ((quaternion ?? rotation) == null ? 0 : ROTATION) | (scale == null ? 0 : SCALE)
    const isOtherName = (quaternion == null) === (arrays.rotationName === "quaternion")
    const inRow = row < 0 ? 0 : has & arrays.parts & ~(isOtherName ? ROTATION : 0)

    this.#inRow[slot] = inRow
    this.#onEntity[slot] = row < 0 ? ALL_PARTS : has & ~inRow
    this.#colored[slot] = color == null ? 0 : 1
    this.#anyInRow |= inRow
    this.#anyOnEntity |= this.#onEntity[slot] | (color == null ? 0 : COLOR)
    if (!(inRow & ~had)) return
    this.#setRow(slot, row)
    this.#lowRow = Math.min(this.#lowRow, row)
    this.#highRow = Math.max(this.#highRow, row)
    this.#snap(row, inRow & ~had)
  }

  move(from: number, to: number): void {
    this.#setRow(to, this.#rows[from]!)
    this.#inRow[to] = this.#inRow[from]!
    this.#onEntity[to] = this.#onEntity[from]!
    this.#colored[to] = this.#colored[from]!
    this.#objects.move(from, to)
  }

  beforeStep(): void {
    this.#record("before")
    this.#snaps = []
    if (this.#anyOnEntity & ALL_PARTS) this.#objects.beforeStep(this.#onEntity)
  }

  afterStep(): void {
    const snaps = this.#snaps
    if (!snaps) return
    this.#snaps = undefined
    this.#record("after")
    for (let i = 0; i < snaps.length; i += 2) this.#snap(snaps[i]!, snaps[i + 1]!)
    this.#objects.afterStep()
  }

  teleport(slot: number, offset: Vector | undefined): void {
    this.#objects.teleport(slot, offset)
    const row = this.#rows[slot]!
    if (!this.#inRow[slot]) return
    if (!offset) return this.#snap(row, this.#inRow[slot])
    const { x, y, z } = this.#arrays.position
    x.shift(row, offset.x)
    y.shift(row, offset.y)
    z.shift(row, offset.z ?? 0)
  }

  read(slot: number, lag: number): void {
    this.examine(slot)
    this.#read(slot, lag)
  }

  draw(lag: number, matrices: InstanceMatrices, colors: InstanceColors): void {
    const count = this.#entities.length
    for (let i = Math.min(count, PATROL); i > 0; i--) {
      this.examine((this.#patrol = (this.#patrol + 1) % count))
    }

    const rows = this.#rows
    while (this.#runEnd < count && rows[this.#runEnd] === rows[0]! + this.#runEnd) this.#runEnd++

    const onEntity = this.#onEntity
    const hasOnEntity = (this.#anyOnEntity & ALL_PARTS) > 0
    const hasShapes = this.#anyInRow > POSITION || matrices.hasShapes
    const block = { from: 0, to: 0, rows, parts: this.#inRow, lag }
    for (let slot = 0; slot < count;) {
      if (onEntity[slot]) {
        this.#read(slot, lag)
        matrices.writePose(slot++)
        continue
      }
      // The loops take each run of slots that have all their parts in the columns.
      const end = hasShapes ? Math.min(count, slot + BLOCK) : count
      block.from = slot
      if (hasOnEntity) while (slot < end && !onEntity[slot]) slot++
      else slot = end
      block.to = slot
      this.#writeBlock(block, matrices, hasShapes)
    }
    if (this.#anyOnEntity & COLOR || colors.buffer) this.#writeColors(colors)
  }

  #writeBlock(block: Block, matrices: InstanceMatrices, hasShapes: boolean): void {
    this.#writePositions(block, matrices)
    if (!hasShapes) return
    const sharp: number[] = []
    writeShapes(this.#arrays, block, matrices, sharp)
    for (const slot of sharp) {
      this.#read(slot, block.lag)
      matrices.writePose(slot)
    }
  }

  #writePositions(block: Block, matrices: InstanceMatrices): void {
    const arrays = this.#arrays
    const { x, y, z } = arrays.position
    const { values, isRewriting } = matrices
    const isSmoothed = block.lag > 0 && (x.hasMoved || y.hasMoved || z.hasMoved)
    if (isRewriting && isSmoothed) rewriteSmoothPositions(arrays, block, values)
    else if (isRewriting && block.to <= this.#runEnd) rewriteRun(arrays, block, values)
    else if (isRewriting) rewritePositions(arrays, block, values)
    else if (isSmoothed) movePositions(arrays, block, matrices)
    else {
      const from = findMoved(arrays, block, values)
      if (from < block.to) movePositions(arrays, { ...block, from, lag: 0 }, matrices)
    }
  }

  /** The general way, for any mix of sources and any turn. */
  #read(slot: number, lag: number): void {
    this.#objects.read(slot, lag, this.#onEntity[slot])
    this.#arrays.read(this.#rows[slot]!, this.#inRow[slot]!, lag)
  }

  #writeColors(colors: InstanceColors): void {
    const entities = this.#entities
    const channels = this.#arrays.color
    const colored = this.#colored
    const inRow = this.#inRow
    const rows = this.#rows
    for (let slot = 0; slot < entities.length; slot++) {
      if (!colored[slot]) colors.set(slot, undefined)
      else if (!channels || !inRow[slot]) colors.set(slot, entities[slot]!.color)
      else {
        const row = rows[slot]!
        colors.setChannels(slot, channels.r[row]!, channels.g[row]!, channels.b[row]!)
      }
    }
  }

  #record(side: "before" | "after"): void {
    const count = this.#entities.length
    for (const field of this.#arrays.fieldsOf(this.#anyInRow)) {
      field.record(side, this.#rows, count, this.#lowRow, this.#highRow)
    }
  }

  #setRow(slot: number, row: number): void {
    if (row !== this.#rows[slot]) this.#runEnd = Math.min(this.#runEnd, slot)
    this.#rows[slot] = row
  }

  #snap(row: number, parts: number): void {
    if (this.#snaps) this.#snaps.push(row, parts)
    else for (const field of this.#arrays.fieldsOf(parts)) field.snap(row)
  }

  #grow(length: number): void {
    const grown = <T extends Int32Array | Uint8Array>(old: T, array: T): T => {
      array.set(old)
      return array
    }
    this.#rows = grown(this.#rows, new Int32Array(length))
    this.#inRow = grown(this.#inRow, new Uint8Array(length))
    this.#onEntity = grown(this.#onEntity, new Uint8Array(length))
    this.#colored = grown(this.#colored, new Uint8Array(length))
  }
}
