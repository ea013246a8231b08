import type { History, ReadonlySignal, Schedule } from "@troupe-ecs/core"
import { keepSteps } from "@troupe-ecs/core/internal"
import { failureOf } from "../values/text.js"

/** Keeps every frame at 60 a second, with room for jitter, and bounds what a faster screen costs. */
const SHORTEST_GAP = 1 / 90
/** A slow checkpoint, of a huge world, is followed by a gap this many times as long. */
const REST = 4

interface Frame {
  checkpoint: ReturnType<History["checkpoint"]>
  /** Makes the game's undo steps what they were, so that none leads to a future that was dropped. */
  restoreSteps: () => void
  /** Seconds since the recording began. The schedule's own clock may jump back. */
  time: number
}

/** What the timeline shows. */
export interface RecordingState {
  isRecording: boolean
  frames: number
  /** The index of the frame that the world is at. */
  position: number
  /** How many seconds that is before the last frame, and how many the frames span. */
  behind: number
  seconds: number
  /** Why it stopped by itself. */
  error: string | undefined
}

/** The last seconds of a game, as a checkpoint for each frame. Empty, it listens to nothing. */
export class Recording {
  readonly #history: History
  readonly #schedule: Schedule
  readonly #onEdited: ReadonlySignal
  readonly #seconds: number
  #frames: Frame[] = []
  #position = 0
  /** The schedule's clock when the world was last at `#position`. */
  #clock = 0
  /** Whether an undo or a load has moved the clock since, which is not playing on. */
  #hasJumped = false
  /** Whether the inspector or the game has made an undo step since. */
  #isEdited = false
  #gap = SHORTEST_GAP
  #watchers: (() => void)[] = []
  #unsubscribe: (() => void) | undefined
  #error: string | undefined

  constructor(history: History, schedule: Schedule, onEdited: ReadonlySignal, seconds: number) {
    this.#history = history
    this.#schedule = schedule
    this.#onEdited = onEdited
    this.#seconds = seconds
  }

  get isRecording(): boolean {
    return this.#unsubscribe !== undefined
  }

  readonly read = (): RecordingState => {
    const frames = this.#frames
    const last = frames.length - 1
    const position = this.#hasMoved() ? last : this.#position
    const since = (index: number): number =>
      last < 0 ? 0 : frames[last]!.time - frames[index]!.time
    return {
      isRecording: this.isRecording,
      frames: frames.length,
      position: Math.max(0, position),
      behind: since(position),
      seconds: since(0),
      error: this.#error,
    }
  }

  /** Records from the world as it is, after the frames that it has. */
  start(): void {
    if (this.#frames.length === 0 || this.#hasMoved()) this.#append()
    this.#error = undefined
    if (this.#watchers.length === 0) {
      const noteEdit = (): void => void (this.#isEdited = true)
      this.#watchers = [
        this.#schedule.onRestored.subscribe(() => (this.#hasJumped = this.#hasMoved())),
        this.#history.onChanged.subscribe(noteEdit),
        this.#onEdited.subscribe(noteEdit),
      ]
    }
    this.#unsubscribe = this.#schedule.world.onSync.subscribe(() => {
      // What cannot be recorded must not break the game's frame.
      this.#error = failureOf(() => this.#endFrame())
      if (this.#error !== undefined) this.stop()
    })
  }

  /** The frames stay, to be scrubbed. */
  stop(): void {
    this.#unsubscribe?.()
    this.#unsubscribe = undefined
  }

  discard(): void {
    this.stop()
    for (const unsubscribe of this.#watchers.splice(0)) unsubscribe()
    this.#frames = []
    this.#position = 0
    this.#error = undefined
  }

  /** Pauses the game, and keeps the world as it is in a frame, so that scrubbing loses nothing. */
  hold(): void {
    if (this.#frames.length === 0) return
    this.#schedule.pause()
    if (this.#hasMoved()) this.#append()
    else if (this.#isEdited || this.#position === this.#frames.length - 1) {
      Object.assign(this.#frames[this.#position]!, this.#capture())
    }
  }

  /** Puts the world at a frame. The later frames stay until the game plays on from there. */
  seek(index: number): void {
    this.hold()
    const position = Math.max(0, Math.min(index, this.#frames.length - 1))
    const frame = this.#frames[position]
    if (!frame) return
    try {
      this.#history.rewind(frame.checkpoint)
    } finally {
      frame.restoreSteps()
      this.#arriveAt(position)
    }
  }

  #capture(): Omit<Frame, "time"> {
    return { checkpoint: this.#history.checkpoint(), restoreSteps: keepSteps(this.#history) }
  }

  #arriveAt(position: number): void {
    this.#position = position
    this.#clock = this.#schedule.elapsed
    this.#hasJumped = false
    this.#isEdited = false
  }

  #hasMoved(): boolean {
    return this.#schedule.elapsed !== this.#clock
  }

  #endFrame(): void {
    const passed = this.#schedule.elapsed - this.#clock
    const isSoon = passed > 0 && passed < this.#gap && !this.#schedule.paused
    if (passed === 0 || isSoon) return
    this.#append()
    const frames = this.#frames
    const oldest = frames.at(-1)!.time - this.#seconds
    const expired = frames.findIndex(({ time }) => time >= oldest)
    frames.splice(0, expired)
    this.#position -= expired
  }

  /** Adds the present as the last frame. Playing on from `#position` drops what was its future. */
  #append(): void {
    const frames = this.#frames
    const began = performance.now()
    const captured = this.#capture()
    this.#gap = Math.max(SHORTEST_GAP, (REST * (performance.now() - began)) / 1000)
    const played = this.#hasJumped ? 0 : this.#schedule.elapsed - this.#clock
    if (played > 0) frames.splice(this.#position + 1)
    // What was played with the recording stopped takes no room, or it would push the frames out.
    const time =
      (frames.at(-1)?.time ?? 0) + (played > 0 && this.isRecording ? played : SHORTEST_GAP)
    this.#arriveAt(frames.push({ ...captured, time }) - 1)
  }
}
