import { MOST_WINDOWS, WINDOW_BYTES, windowOf } from "../protocol/limits.js"

/**
 * The ticks that a client has yet to answer. A socket's own buffer says nothing of a slow client, so
 * the host goes by these. A client that misses a tick needs a snapshot, so the window closes only
 * when one would cost less than what is under way, and opens again only when the line is empty.
 */
export class SendWindow {
  readonly #window: number
  readonly #sizes: number[] = []
  #bytes = 0
  #snapshotSize = 0
  #ticksSinceSnapshot = 0
  #isFull = false

  constructor(fixedStep: number) {
    this.#window = windowOf(fixedStep)
  }

  get isOpen(): boolean {
    return !this.#isFull
  }

  get unanswered(): number {
    return this.#sizes.length
  }

  noteSent(size: number, isSnapshot: boolean): void {
    const count = this.#sizes.push(size)
    this.#bytes += size
    this.#ticksSinceSnapshot = isSnapshot ? 0 : this.#ticksSinceSnapshot + 1
    if (isSnapshot) this.#snapshotSize = size
    const changes = this.#bytes - (count > this.#ticksSinceSnapshot ? this.#snapshotSize : 0)
    const most = changes < this.#snapshotSize ? MOST_WINDOWS * this.#window : this.#window
    this.#isFull = count >= most || this.#bytes >= WINDOW_BYTES
  }

  noteAnswered(count: number): void {
    for (const size of this.#sizes.splice(0, count)) this.#bytes -= size
    if (this.#sizes.length === 0) this.#isFull = false
  }
}
