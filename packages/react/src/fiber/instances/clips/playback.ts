import { TroupeError } from "@troupe-ecs/core"
import { expectOptions, isObject, suggest, wrong } from "@troupe-ecs/core/internal"
import type { AnimationClip } from "three"
import { InstanceBuffer } from "../buffers/instance-buffer.js"
import type { Lingering } from "../lingering.js"
import type { Slots } from "../slots.js"
import { type BakedClip, type BakedClips, REST } from "../model/baked-clips.js"
import { SHARE_STEPS } from "../model/frame-texture.js"
import { Play } from "./play.js"

/** A clip of an `<InstancedEntities>`, and how to play it. */
export interface ClipOptions {
  /** The name of one of the `animations`. */
  name: string
  /** The seconds into the clip to show. Without it, the clip runs on game time from its start. */
  time?: number | undefined
  /** How fast it runs, 1 by default. A change keeps its place. */
  speed?: number | undefined
  /** With `false`, it holds its last frame. */
  loop?: boolean | undefined
}

/** Says what an entity plays: a clip's name, a clip with options, or nothing for the rest pose. */
export type ClipReader<E = any> = (
  entity: E,
  isLeaving: boolean,
) => string | ClipOptions | null | undefined

/** The props that say what is played. */
export interface PlaybackProps {
  readonly clip: ClipReader | undefined
  readonly animations: readonly AnimationClip[]
  readonly fade: number
}

const OPTIONS = ["name", "time", "speed", "loop"]

/** Keeps track of what each instance plays, and writes the few numbers that tell a shader. */
export class Playback {
  /** The attribute's values, as `FrameTexture.blendRows` reads them. */
  frames: InstanceBuffer | undefined
  /** Whether any instance's pose changes as game time goes on. */
  isPlaying = false
  readonly #clips: BakedClips
  readonly #plays: (Play | undefined)[] = []
  #animations: readonly AnimationClip[] = []
  #now = 0
  /** The world has been put in another state, and what that changes must not fade in. */
  #isCut = false

  constructor(clips: BakedClips) {
    this.#clips = clips
  }

  enter(slot: number): void {
    this.#plays[slot] = undefined
  }

  move(from: number, to: number): void {
    this.#plays[to] = this.#plays[from]
  }

  cut(): void {
    this.#isCut = true
  }

  /** Asks what the slots in `only` play, or all, and moves every slot on to the game time `now`. */
  write(
    { clip: read, animations, fade }: PlaybackProps,
    slots: Slots,
    lingering: Lingering,
    now: number,
    only: readonly number[] | undefined,
  ): void {
    const { entities } = slots
    this.#plays.length = entities.length
    if (now < this.#now) this.#rewind(now)
    this.#now = now
    if (animations !== this.#animations) this.#switchTo(animations)

    const seconds = this.#isCut ? 0 : fade
    const count = (only ?? entities).length
    for (let i = 0; i < count; i++) {
      const slot = only ? only[i]! : i
      const entity = entities[slot]!
      this.#ask(slot, read?.(entity, lingering.has(entity)) ?? undefined, seconds)
    }
    this.#isCut = false
    this.#writeFrames(slots.capacity)
  }

  #ask(slot: number, wanted: string | ClipOptions | undefined, fade: number): void {
    const options = typeof wanted === "object" ? wanted : undefined
    const name = options ? options.name : (wanted as string | undefined)
    let play = this.#plays[slot]
    if (!play || play.name !== name) play = this.#start(slot, name, options, fade)

    const time = options?.time
    const speed = time === undefined ? (options?.speed ?? 1) : 0
    play.loop = options?.loop ?? true
    if (time === undefined && speed === play.speed) return
    if (!Number.isFinite(time ?? speed)) {
      const option = time === undefined ? "speed" : "time"
      throw wrong(`the ${option} of the clip "${name}"`, time ?? speed, "a finite number")
    }
    play.seek(this.#now, speed, time)
  }

  #start(slot: number, name: string | undefined, options: unknown, fade: number): Play {
    if (isObject(options)) expectOptions(options, "a clip", OPTIONS)
    if (typeof name !== "string" && (name !== undefined || options)) {
      throw wrong("the name of a clip", name, "a string")
    }
    const previous = this.#plays[slot]
    // A shader blends three clips at most.
    if (previous?.previous) previous.previous.previous = undefined
    return (this.#plays[slot] = new Play(name, this.#find(name), this.#now, previous, fade))
  }

  #find(name: string | undefined): BakedClip {
    if (name === undefined) return REST
    const clip = this.#animations.find((animation) => animation.name === name)
    if (clip) return this.#clips.get(clip)
    const names = this.#animations.map((animation) => animation.name)
    const known =
      names.length > 0
        ? `Its clips are ${names.map((each) => JSON.stringify(each)).join(", ")}.`
        : "It has none: pass them as animations={gltf.animations}."
    const problem = `The model has no clip ${JSON.stringify(name)}.${suggest(name, names)}`
    throw new TroupeError("UNKNOWN_NAME", `${problem} ${known}`)
  }

  /** Each instance keeps its place in the clip that now has the name. */
  #switchTo(animations: readonly AnimationClip[]): void {
    this.#animations = animations
    this.#plays.forEach((play, slot) => {
      if (play?.name === undefined) return
      if (animations.some(({ name }) => name === play.name)) play.clip = this.#find(play.name)
      else this.enter(slot)
    })
  }

  /** Forgets the clips that began after `now`. The others are where they were then. */
  #rewind(now: number): void {
    this.#isCut = true
    this.#plays.forEach((play, slot) => {
      while (play && play.start > now) play = play.previous
      this.#plays[slot] = play
    })
  }

  #writeFrames(capacity: number): void {
    if (this.frames?.capacity !== capacity) {
      this.frames = new InstanceBuffer(capacity, [REST.firstRow, 0, 0, 0])
    }
    const frames = this.frames
    const plays = this.#plays
    const now = this.#now
    let isPlaying = false
    for (let slot = 0; slot < plays.length; slot++) {
      const play = plays[slot]
      if (!play) continue
      const row = play.rowAt(now)
      const { previous } = play
      const older = previous ? play.previousShareAt(now) : 0
      frames.set(slot, 0, row)
      isPlaying ||= older > 0 || row !== play.rowAt(now + 0.001)
      if (!previous || older === 0) {
        frames.set(slot, 3, 0)
        continue
      }
      const oldest = previous.previous ? previous.previousShareAt(now) : 0
      frames.set(slot, 1, previous.rowAt(now))
      if (oldest > 0) frames.set(slot, 2, previous.previous!.rowAt(now))
      frames.set(slot, 3, Math.round(oldest * SHARE_STEPS) + Math.min(older, 0.9999))
    }
    this.isPlaying = isPlaying
  }
}
