import type { Bucket } from "@troupe-ecs/core"
import { InstancedMesh, type Intersection, type Raycaster } from "three"
import type { View } from "../canvas/view-group.js"
import { InstanceBuffers, type Tint, writeMatrix } from "./instance-buffers.js"
import { type Placed, POSE_LENGTH, PoseReader } from "../poses/pose.js"
import { beginTrail, followTrail, measureTrail } from "../poses/interpolation.js"

export type Instanced = Placed & { color?: Tint | null | undefined }

/**
 * Keeps one instance where each member of a bucket is. A member keeps its slot unless it is the
 * last and fills a gap, because r3f tells hovered instances apart by their slot.
 */
export class Instances implements View {
  readonly #bucket: Bucket
  readonly #mesh: InstancedMesh
  readonly #buffers: InstanceBuffers
  /** By slot. Gaps stay until the next draw, so that slots match the matrices that a ray hits. */
  readonly #entities: (Instanced | undefined)[] = []
  readonly #slots = new Map<object, number>()
  readonly #gaps: number[] = []
  readonly #reader = new PoseReader()
  #trails = new Float64Array(0)
  /** By slot: during a step the parts that the entity had, and after it those that moved. */
  #parts = new Uint8Array(0)
  #stepping = false

  constructor(bucket: Bucket, mesh: InstancedMesh) {
    this.#bucket = bucket
    this.#mesh = mesh
    this.#buffers = new InstanceBuffers(mesh)
  }

  /** Returns the function that stops it. */
  watch(): () => void {
    const bucket = this.#bucket
    for (const entity of bucket) this.#enter(entity)
    const stops = [
      bucket.onEntityAdded.subscribe((entity) => this.#enter(entity)),
      bucket.onEntityRemoved.subscribe((entity) => this.#leave(entity)),
    ]
    return () => stops.forEach((stop) => stop())
  }

  entityAt(slot: number | undefined): object | undefined {
    return slot === undefined ? undefined : this.#entities[slot]
  }

  /** Adds `entity` to each hit, and leaves out those that have left since they were drawn. */
  raycast(raycaster: Raycaster, intersections: Intersection[]): void {
    const hits: Intersection[] = []
    InstancedMesh.prototype.raycast.call(this.#mesh, raycaster, hits)
    for (const hit of hits) {
      const entity = this.entityAt(hit.instanceId)
      // With the id as `index`, r3f sees a new entity in an old slot as a new thing to hover.
      const index = entity && this.#bucket.world.id(entity)
      if (entity) intersections.push(Object.assign(hit, { entity, index }))
    }
  }

  beforeStep(): void {
    const entities = this.#entities
    if (this.#parts.length < entities.length) {
      this.#parts = new Uint8Array(2 * entities.length)
      this.#trails = new Float64Array(2 * entities.length * POSE_LENGTH)
    }
    const parts = this.#parts
    const trails = this.#trails
    for (let slot = 0; slot < entities.length; slot++) {
      const entity = entities[slot]
      parts[slot] = entity ? this.#reader.read(entity, slot) : 0
      beginTrail(trails, slot * POSE_LENGTH)
    }
    this.#stepping = true
  }

  afterStep(): void {
    if (!this.#stepping) return
    this.#stepping = false
    const entities = this.#entities
    const parts = this.#parts
    const trails = this.#trails
    for (let slot = Math.min(entities.length, parts.length); slot-- > 0;) {
      const entity = entities[slot]
      const had = parts[slot]!
      if (!entity || !had) continue
      parts[slot] = measureTrail(had & this.#reader.read(entity, slot), trails, slot * POSE_LENGTH)
    }
  }

  draw(lag: number, jumped: Iterable<object> = []): void {
    this.#closeGaps()
    for (const entity of jumped) this.#snap(this.#slots.get(entity) ?? Infinity)
    const entities = this.#entities as Instanced[]
    const buffers = this.#buffers
    const matrices = buffers.open(entities.length)
    const moved = this.#parts
    const trails = this.#trails
    const trailed = lag > 0 ? moved.length : 0
    for (let slot = 0; slot < entities.length; slot++) {
      const entity = entities[slot]!
      const parts = this.#reader.read(entity, slot)
      if (slot < trailed) followTrail(moved[slot]! & parts, trails, slot * POSE_LENGTH, lag)
      writeMatrix(matrices, slot * 16)
      buffers.setColor(slot, entity.color)
    }
    buffers.close(entities.length)
  }

  #enter(entity: object): void {
    const slot = this.#entities.push(entity) - 1
    this.#slots.set(entity, slot)
    this.#snap(slot)
  }

  #leave(entity: object): void {
    const gap = this.#slots.get(entity)!
    this.#slots.delete(entity)
    this.#entities[gap] = undefined
    // Where no frame is drawn, as in a hidden tab, the gaps must not pile up.
    if (this.#gaps.push(gap) > this.#slots.size + 10_000) this.#closeGaps()
  }

  #snap(slot: number): void {
    if (slot < this.#parts.length) this.#parts[slot] = 0
  }

  #closeGaps(): void {
    const entities = this.#entities
    for (const gap of this.#gaps) {
      while (entities.length > 0 && !entities.at(-1)) entities.pop()
      if (gap >= entities.length) continue
      const entity = (entities[gap] = entities.pop()!)
      const from = entities.length
      this.#slots.set(entity, gap)
      this.#snap(gap)
      if (!this.#parts[from]) continue
      this.#parts[gap] = this.#parts[from]
      this.#trails.copyWithin(gap * POSE_LENGTH, from * POSE_LENGTH, (from + 1) * POSE_LENGTH)
    }
    // The matrices no longer match the slots, so no ray may hit them before the next draw.
    if (this.#gaps.length > 0) this.#mesh.count = 0
    this.#gaps.length = 0
  }
}
