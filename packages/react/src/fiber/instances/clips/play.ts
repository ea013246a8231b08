import type { BakedClip } from "../model/baked-clips.js"

/** One clip that one instance plays, or is fading out of. All `now`s are game time. */
export class Play {
  readonly name: string | undefined
  clip: BakedClip
  /** When it was first asked for. */
  readonly start: number
  /** What it took over from. That stays after the fade, for a rewind to go back to. */
  previous: Play | undefined
  speed = 1
  loop = true
  readonly #fade: number
  /** The clip's own time is `#time` at `#since`. */
  #time = 0
  #since: number

  constructor(
    name: string | undefined,
    clip: BakedClip,
    now: number,
    previous: Play | undefined,
    fade: number,
  ) {
    this.name = name
    this.clip = clip
    this.start = this.#since = now
    this.previous = previous
    this.#fade = previous ? fade : 0
  }

  /** Goes on at `speed`, from `time` or else from where it is. */
  seek(now: number, speed: number, time = this.#timeAt(now)): void {
    this.#time = time
    this.#since = now
    this.speed = speed
  }

  /** The row of its frame in the textures, and how far it is to the next. */
  rowAt(now: number): number {
    const { duration, firstRow, length } = this.clip
    if (!(duration > 0)) return firstRow
    const turns = this.#timeAt(now) / duration
    const share = this.loop ? turns - Math.floor(turns) : Math.max(0, Math.min(1, turns))
    return firstRow + length * share
  }

  /** How much of the previous clip still shows. */
  previousShareAt(now: number): number {
    return now < this.start + this.#fade ? 1 - (now - this.start) / this.#fade : 0
  }

  #timeAt(now: number): number {
    return this.#time + (now - this.#since) * this.speed
  }
}
