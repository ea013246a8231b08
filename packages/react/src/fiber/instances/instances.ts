import { type Bucket, type Columns, columnsOf, Signal } from "@troupe-ecs/core"
import { mountedIn, onLoaded, type Vector } from "@troupe-ecs/core/internal"
import type { Camera, Intersection, Raycaster } from "three"
import { copyOf } from "../../internal/leaving-copy.js"
import { rememberLeavers } from "../../internal/value-tools.js"
import { hitIndex } from "../canvas/r3f-internals.js"
import type { View } from "../canvas/view-group.js"
import type { Easing } from "../poses/easing.js"
import { type AttributeReaders, InstanceAttributes } from "./buffers/instance-attributes.js"
import { InstanceColors } from "./buffers/instance-colors.js"
import { InstanceMatrices } from "./buffers/instance-matrices.js"
import { FRAMES } from "./model/frame-texture.js"
import { Playback, type PlaybackProps } from "./clips/playback.js"
import type { Crowd } from "./crowd.js"
import type { Appearance } from "./drawing/appearance.js"
import { InstanceMeshes } from "./drawing/instance-meshes.js"
import type { PassProps } from "./drawing/passes.js"
import { InstanceTree } from "./instance-tree.js"
import { Lingering } from "./lingering.js"
import type { Settings } from "./model/model.js"
import { Picking } from "./picking.js"
import { Slots } from "./slots.js"
import { ColumnPoses } from "./sources/column-poses.js"
import type { InstancePoses } from "./sources/instance-poses.js"
import { ObjectPoses } from "./sources/object-poses.js"
import { ReportedPoses } from "./sources/reported-poses.js"

/** The props that can change with any render. */
export interface InstanceProps extends PassProps, PlaybackProps {
  readonly attributes: AttributeReaders | undefined
  readonly linger: number
  readonly poll: boolean
  readonly settings: Settings
}

/** What a view asks of its component. */
export interface InstanceHost {
  props(): InstanceProps
  camera(): Camera
  /** The game time. */
  now(): number
  /** Says that the picture will change as game time goes on. */
  keepDrawing(): void
}

/** An entity's leaving: its id, and what lingers in its place. */
interface Exit {
  readonly id: number | undefined
  readonly copy: object | undefined
}

const SAMPLES = 16

/** Keeps one instance where each member of a bucket is. */
export class Instances implements View {
  readonly #bucket: Bucket
  readonly #appearance: Appearance
  readonly #host: InstanceHost
  readonly #meshes: InstanceMeshes
  readonly #picking: Picking
  readonly #slots = new Slots()
  readonly #lingering = new Lingering()
  readonly #colors = new InstanceColors()
  readonly #attributes = new InstanceAttributes()
  readonly #playback: Playback | undefined
  #poses: InstancePoses = new ObjectPoses(this.#slots.entities)
  /** What `#poses` reads: the columns that hold `position`, the entities, or only what is reported. */
  #source: Columns | "entities" | "reports" = "entities"
  #stopsOfSource: (() => void)[] = []
  #matrices: InstanceMatrices | undefined
  #tree: InstanceTree | undefined
  /** As it was last drawn, for as long as that matches the slots. */
  #crowd: Crowd | undefined
  #lastProps: InstanceProps | undefined
  /** The entities that were drawn off their pose in the last frame. */
  #eased: object[] = []
  /**
   * During a step, those that have left only the bucket. A replica's replay takes a component away and
   * adds it again, and its entity must keep its motion and its clip.
   */
  readonly #absent = new Map<object, Exit>()
  #isStepping = false

  constructor(bucket: Bucket, appearance: Appearance, host: InstanceHost) {
    this.#bucket = bucket
    this.#appearance = appearance
    this.#host = host
    this.#meshes = new InstanceMeshes(appearance)
    this.#picking = new Picking(appearance)
    const clips = appearance.model?.clips
    this.#playback = clips && new Playback(clips)
  }

  /** Returns the function that stops it, and frees what it has on the GPU. */
  watch(): () => void {
    const bucket = this.#bucket
    for (const entity of bucket) this.#enter(entity)
    const stops = [
      bucket.onEntityAdded.subscribe((entity) => this.#enter(entity)),
      bucket.onEntityRemoved.subscribe((entity) => this.#leave(entity)),
      onLoaded(bucket.world).subscribe(() => this.#startOver()),
      () => this.#stopsOfSource.forEach((stop) => stop()),
      () => this.#meshes.dispose(),
    ]
    return () => stops.forEach((stop) => stop())
  }

  /** The member in this slot. A lingering copy is none. */
  entityAt(slot: number | undefined): object | undefined {
    const entity = slot === undefined ? undefined : this.#slots.entities[slot]
    return entity && this.#bucket.has(entity) ? entity : undefined
  }

  /** Adds `entity` to each hit, and leaves out those that have left since they were drawn. */
  raycast(raycaster: Raycaster, intersections: Intersection[]): void {
    const hits = this.#crowd ? this.#picking.raycast(this.#crowd, raycaster) : []
    for (const hit of hits.sort((a, b) => a.distance - b.distance)) {
      const entity = this.entityAt(hit.instanceId)
      if (!entity) continue
      // With the id, r3f sees a new entity in an old slot as new.
      const index = hitIndex(this.#bucket.world.id(entity)!)
      intersections.push(Object.assign(hit, { entity, index }))
    }
  }

  beforeStep(): void {
    this.#isStepping = true
    this.#poses.beforeStep()
  }

  afterStep(): void {
    this.#endStep()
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

  draw(lag: number, easing?: Easing): void {
    const props = this.#host.props()
    const now = this.#host.now()
    const slots = this.#slots
    if (props.linger > 0) rememberLeavers(this.#bucket.world)
    const playback = this.#playback
    const last = this.#lastProps
    // If an entity makes this frame throw, the next one asks them all again, and no ray hits till then.
    this.#lastProps = this.#crowd = undefined
    this.#endStep()
    for (const copy of this.#lingering.expire(now, props.linger)) slots.remove(copy)
    this.#closeGaps()
    this.#followSource(props.poll)
    const matrices = this.#makeRoom()

    matrices.beginRound(props.poll && this.#isAllMoving(matrices, lag) ? slots.entities.length : 0)
    const read = this.#poses.draw(lag, matrices, this.#colors) ?? undefined
    matrices.endRound()
    if (easing) this.#ease(easing, lag, matrices)

    // Another function may give other values for entities that have not changed.
    const isSame = last && props.attributes === last.attributes && props.clip === last.clip
    const only = isSame ? read : undefined
    this.#attributes.write(props.attributes, slots, only)
    playback?.write(props, slots, this.#lingering, now, only)
    this.#lastProps = props

    this.#show(matrices, props)
    if (playback?.isPlaying || this.#lingering.size > 0) this.#host.keepDrawing()
  }

  #show(matrices: InstanceMatrices, props: InstanceProps): void {
    const { buffers } = this.#attributes
    const frames = this.#playback?.frames
    this.#appearance.update(props.settings)
    this.#crowd = {
      count: this.#slots.entities.length,
      matrices,
      tree: this.#tree!,
      colors: this.#colors.buffer,
      attributes: frames ? new Map(buffers).set(FRAMES, frames) : buffers,
      reach: this.#appearance.reach,
    }
    this.#meshes.show(this.#crowd, props, this.#host.camera())
  }

  #enter(entity: object): void {
    const { world } = this.#bucket
    const exit = this.#absent.get(entity)
    if (exit) {
      this.#absent.delete(entity)
      if (exit.id === world.id(entity)) return this.#examine(entity)
      this.#exit(entity, exit)
    }
    // An entity that comes back under its id takes over from its copy.
    const copy = this.#lingering.size > 0 ? this.#lingering.take(world.id(entity)) : undefined
    const slot = copy ? this.#slots.replace(copy, entity) : this.#slots.add(entity)
    this.#poses.enter(slot)
    if (!copy) this.#playback?.enter(slot)
  }

  #leave(entity: object): void {
    const { world } = this.#bucket
    const lingers = this.#host.props().linger > 0 && !mountedIn(world).skipsExits
    const exit = { id: world.id(entity), copy: lingers ? copyOf(world, entity) : undefined }
    if (this.#isStepping && world.has(entity)) this.#absent.set(entity, exit)
    else this.#exit(entity, exit)
  }

  #endStep(): void {
    this.#isStepping = false
    for (const [entity, exit] of this.#absent) this.#exit(entity, exit)
    this.#absent.clear()
  }

  #exit(entity: object, { id, copy }: Exit): void {
    const slots = this.#slots
    if (copy) {
      this.#lingering.add(copy, id, this.#host.now())
      this.#poses.enter(slots.replace(entity, copy))
      // Where no frame is drawn, nothing else would end them.
      for (const old of this.#lingering.expire(this.#host.now(), this.#host.props().linger))
        slots.remove(old)
    } else slots.remove(entity)
    if (!slots.isSparse) return
    this.#closeGaps()
    // The matrices no longer match the slots, so no ray may hit them before the next draw.
    this.#crowd = undefined
  }

  readonly #examine = (entity: object): void => {
    const slot = this.#slots.slotOf(entity)
    if (slot !== undefined) this.#poses.examine(slot)
  }

  /** After a restore or rewind, any value may differ, and those that it took away did not die. */
  #startOver(): void {
    this.#endStep()
    for (const copy of this.#lingering.expire(Infinity, 0)) this.#slots.remove(copy)
    this.#playback?.cut()
    this.#slots.entities.forEach((entity, slot) => entity && this.#poses.examine(slot))
  }

  #closeGaps(): void {
    this.#slots.closeGaps((from, to) => {
      this.#poses.move(from, to)
      this.#playback?.move(from, to)
    })
  }

  /** Columns can be made, or stopped, at any time. */
  #followSource(poll: boolean): void {
    const bucket = this.#bucket
    const source = poll ? (columnsOf(bucket.world, "position") ?? "entities") : "reports"
    if (source === this.#source) return
    const { entities } = this.#slots
    this.#source = source
    for (const stop of this.#stopsOfSource) stop()
    const news: Pick<Signal<[object]>, "subscribe">[] = []
    if (source === "entities") this.#poses = new ObjectPoses(entities)
    else if (source === "reports") {
      this.#poses = new ReportedPoses(entities)
      news.push(bucket.onEntityChanged, (mountedIn(bucket.world).onWritten ??= new Signal()))
    } else {
      this.#poses = new ColumnPoses(entities, source)
      news.push(bucket.onEntityChanged)
    }
    this.#stopsOfSource = news.map((signal) => signal.subscribe(this.#examine))
    for (let slot = 0; slot < entities.length; slot++) this.#poses.enter(slot)
  }

  #makeRoom(): InstanceMatrices {
    const { capacity } = this.#slots
    if (this.#matrices?.capacity === capacity) return this.#matrices
    this.#colors.grow(capacity)
    this.#matrices = new InstanceMatrices(capacity, this.#matrices)
    this.#tree = new InstanceTree(this.#matrices)
    return this.#matrices
  }

  /** Whether it is a waste to find out which have moved, and how far, by the look of a few. */
  #isAllMoving(matrices: InstanceMatrices, lag: number): boolean {
    const { length } = this.#slots.entities
    if (length < 16 * SAMPLES || matrices.movement.isWatched) return false
    let still = 0
    for (let i = 0; i < SAMPLES && still < 2; i++) {
      const slot = Math.floor(((i + 0.5) * length) / SAMPLES)
      this.#poses.read(slot, lag)
      if (matrices.isInPlace(slot)) still++
    }
    return still < 2
  }

  /** Writes the entities that a host has corrected once more, and those whose easing has just ended. */
  #ease(easing: Easing, lag: number, matrices: InstanceMatrices): void {
    const eased = [...easing.entities]
    if (eased.length + this.#eased.length === 0) return
    for (const entity of new Set([...this.#eased, ...eased])) {
      const slot = this.#slots.slotOf(entity)
      if (slot === undefined) continue
      this.#poses.read(slot, lag)
      easing.apply(entity, lag)
      matrices.writePose(slot)
    }
    matrices.endRound()
    this.#eased = eased
  }
}
