import { type Bucket, type Columns, columnsOf } from "@troupe-ecs/core"
import { type Camera, type InstancedMesh, type Intersection, Matrix4, type Raycaster } from "three"
import { hitIndex } from "../canvas/r3f-internals.js"
import type { View } from "../canvas/view-group.js"
import type { Vector } from "../poses/pose.js"
import { ColumnPoses } from "./sources/column-poses.js"
import { DepthOrder } from "./drawing/depth-order.js"
import { type AttributeReaders, InstanceAttributes } from "./buffers/instance-attributes.js"
import { InstanceColors } from "./buffers/instance-colors.js"
import { InstanceMatrices } from "./buffers/instance-matrices.js"
import type { InstanceMeshes, ShadowProps } from "./drawing/instance-meshes.js"
import { type InstancePoses, ObjectPoses } from "./sources/object-poses.js"
import { Slots } from "./slots.js"

/** What a view asks for in each frame, since it can change with any render. */
export interface InstanceSettings extends ShadowProps {
  readonly attributes: AttributeReaders | undefined
  /** The camera to sort by, if the instances are to be sorted. */
  readonly camera: Camera | undefined
}

const LEAST_CAPACITY = 16
const toCamera = /* @__PURE__ */ new Matrix4()

/** Keeps one instance where each member of a bucket is. */
export class Instances implements View {
  readonly #bucket: Bucket
  readonly #root: InstancedMesh
  readonly #meshes: InstanceMeshes
  readonly #settings: () => InstanceSettings
  readonly #slots = new Slots()
  #poses: InstancePoses = new ObjectPoses(this.#slots.entities)
  /** The columns that hold `position`, and how to stop hearing of their entities' components. */
  #columns: Columns | undefined
  #stopExamining: (() => void) | undefined
  #matrices: InstanceMatrices | undefined
  readonly #colors = new InstanceColors()
  readonly #attributes = new InstanceAttributes()
  #depthOrder: DepthOrder | undefined
  /** The slots as they were last drawn, if they were sorted. */
  #order: Uint32Array | undefined

  constructor(
    bucket: Bucket,
    root: InstancedMesh,
    meshes: InstanceMeshes,
    settings: () => InstanceSettings,
  ) {
    this.#bucket = bucket
    this.#root = root
    this.#meshes = meshes
    this.#settings = settings
  }

  /** Returns the function that stops it. */
  watch(): () => void {
    const bucket = this.#bucket
    const slots = this.#slots
    const enter = (entity: object): void => this.#poses.enter(slots.add(entity))
    for (const entity of bucket) enter(entity)
    const stops = [
      () => this.#stopExamining?.(),
      bucket.onEntityAdded.subscribe(enter),
      bucket.onEntityRemoved.subscribe((entity) => {
        slots.remove(entity)
        if (!slots.isSparse) return
        slots.closeGaps(this.#poses)
        // The matrices no longer match the slots, so no ray may hit them before the next draw.
        this.#meshes.hide()
      }),
    ]
    return () => stops.forEach((stop) => stop())
  }

  entityAt(slot: number | undefined): object | undefined {
    return slot === undefined ? undefined : this.#slots.entities[slot]
  }

  /** Adds `entity` to each hit, and leaves out those that have left since they were drawn. */
  raycast(raycaster: Raycaster, intersections: Intersection[]): void {
    const seen = new Set<object>()
    for (const hit of this.#meshes.raycast(raycaster).sort((a, b) => a.distance - b.distance)) {
      // The slot outlasts a sort, and with the id, r3f sees a new entity in an old slot as new.
      const instanceId = this.#order?.[hit.instanceId!] ?? hit.instanceId
      const entity = this.entityAt(instanceId)
      if (!entity || seen.has(entity)) continue
      seen.add(entity)
      const index = hitIndex(this.#bucket.world.id(entity)!)
      intersections.push(Object.assign(hit, { entity, instanceId, index }))
    }
  }

  beforeStep(): void {
    this.#poses.beforeStep()
  }

  afterStep(): void {
    this.#poses.afterStep()
  }

  teleport(entity: object, offset: Vector | undefined): void {
    const slot = this.#slots.slotOf(entity)
    if (slot !== undefined) this.#poses.teleport(slot, offset)
  }

  readPose(entity: object, lag: number): boolean {
    const slot = this.#slots.slotOf(entity)
    if (slot !== undefined) this.#poses.read(slot, lag)
    return slot !== undefined
  }

  draw(lag: number): void {
    const settings = this.#settings()
    this.#slots.closeGaps(this.#poses)
    this.#followColumns()
    const entities = this.#slots.entities as object[]
    const count = entities.length
    const matrices = this.#makeRoom(count)
    const colors = this.#colors
    const attributes = this.#attributes
    this.#poses.draw(lag, matrices, colors)
    attributes.write(settings.attributes ?? {}, entities, matrices.attribute.count)

    this.#order = settings.camera && this.#sort(matrices.values, count, settings.camera)
    for (const buffer of [matrices, colors.buffer, ...attributes.buffers.values()]) {
      buffer?.upload(count, this.#order)
    }
    this.#meshes.show({
      count,
      matrices: matrices.attribute,
      mirrored: matrices.splitMirrored(count) ? matrices.mirrored!.attribute : undefined,
      colors: colors.buffer?.attribute ?? null,
      attributes: attributes.buffers,
      shadows: settings,
    })
  }

  /** Columns can be made, or stopped, at any time. */
  #followColumns(): void {
    const bucket = this.#bucket
    const columns = columnsOf(bucket.world, "position")
    if (columns === this.#columns) return
    const { entities } = this.#slots
    const poses = columns && new ColumnPoses(entities, columns)
    this.#columns = columns
    this.#poses = poses ?? new ObjectPoses(entities)
    for (let slot = this.#matrices?.shaped.length ?? 0; slot-- > 0;)
      this.#matrices!.clearShape(slot)
    this.#stopExamining?.()
    this.#stopExamining =
      poses &&
      bucket.onEntityChanged.subscribe((entity) => {
        const slot = this.#slots.slotOf(entity)
        if (slot !== undefined) poses.examine(slot)
      })
    for (let slot = 0; slot < entities.length; slot++) this.#poses.enter(slot)
  }

  #makeRoom(count: number): InstanceMatrices {
    if (this.#matrices && count <= this.#matrices.attribute.count) return this.#matrices
    const capacity = 2 ** Math.ceil(Math.log2(Math.max(count, LEAST_CAPACITY)))
    this.#colors.grow(capacity)
    return (this.#matrices = new InstanceMatrices(capacity))
  }

  #sort(matrices: Float32Array, count: number, camera: Camera): Uint32Array {
    camera.updateWorldMatrix(true, false)
    this.#root.updateWorldMatrix(true, false)
    toCamera.copy(camera.matrixWorld).invert().multiply(this.#root.matrixWorld)
    return (this.#depthOrder ??= new DepthOrder()).sort(matrices, count, toCamera)
  }
}
