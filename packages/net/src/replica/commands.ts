import { TroupeError } from "@troupe-ecs/core"
import { malformed } from "../protocol/bytes.js"
import { MAX_COMMANDS } from "../protocol/limits.js"
import type { Sight } from "../protocol/messages.js"
import type { Link } from "./link.js"

/** More than this would take minutes to send, and hold up the player's inputs for as long. */
const MOST_WAITING = 10_000

/** The commands that the host has yet to run. After a drop they are sent again, so each runs once. */
export class Commands {
  readonly #waiting: { body: Uint8Array; sight: Sight }[] = []
  /** How many of those are under way, and how many before them have run. */
  #sent = 0
  #run = 0

  /** Whether some have to wait their turn. An input must not overtake them. */
  get isBacklogged(): boolean {
    return this.#sent < this.#waiting.length
  }

  push(body: Uint8Array, sight: Sight): void {
    if (this.#waiting.length >= MOST_WAITING) {
      const message = `${MOST_WAITING} commands are waiting. Send fewer.`
      throw new TroupeError("LIMIT_EXCEEDED", message)
    }
    this.#waiting.push({ body, sight })
  }

  flush(link: Link | undefined): void {
    while (link?.isLive && this.isBacklogged && this.#sent < MAX_COMMANDS) {
      const { body, sight } = this.#waiting[this.#sent++]!
      link.sendCommand(body, sight)
    }
  }

  /** `total` counts all that the host has run since this connection was made. */
  confirm(total: number): void {
    const count = total - this.#run
    if (count < 0 || count > this.#waiting.length)
      throw malformed("it answers a command that was not sent")
    this.#waiting.splice(0, count)
    this.#sent = Math.max(0, this.#sent - count)
    this.#run = total
  }

  /** Those under way are lost, unless the next snapshot says that they have run. */
  resend(): void {
    this.#sent = 0
  }

  clear(): void {
    this.#waiting.length = this.#sent = this.#run = 0
  }
}
