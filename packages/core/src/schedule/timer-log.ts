// Which timers are waiting, in a form that costs a checkpoint only what has changed since the last.

/** A call that waits. It never changes, so checkpoints can share it. */
export interface Timer {
  /** Rises in the order of setting and is never used again, also after a rewind. */
  readonly serial: number
  /** Its time on the clock, or while it is held, the time that it has left. */
  readonly due: number
  /** Whether it stands still because its scope is paused. */
  readonly held: boolean
  readonly scope: string | undefined
  /** A function, or the name of one. */
  readonly action: string | ((entity?: any) => void)
  readonly entity: object | undefined
  /** The entity's id, if it had one when the timer was set. Added again, it has another. */
  readonly id: number | undefined
  readonly data: unknown
  /** Whether saves and rewinds leave it alone. */
  readonly transient?: boolean
  /** The `later` of the screen under which it was set. */
  readonly through?: ((call: () => void) => void) | undefined
}

interface Change {
  /** A timer that was set or changed, or the serial of one that ended. */
  readonly timer: Timer | number
  readonly previous: Change | undefined
}

/** The timers of one moment: those of an earlier moment, and the changes since. */
export interface TimerList {
  readonly base: readonly Timer[]
  readonly latest: Change | undefined
}

/** Notes changes, from the first capture on. */
export class TimerLog {
  #list: TimerList | undefined
  #changes = 0

  note(timer: Timer | number): void {
    const list = this.#list
    if (!list) return
    // A new base is now cheaper than the log. Dropping it also ends the cost if captures have ended.
    const outgrown = ++this.#changes > list.base.length + 32
    this.#list = outgrown ? undefined : { ...list, latest: { timer, previous: list.latest } }
  }

  capture(waiting: () => Timer[]): TimerList {
    if (this.#list) return this.#list
    this.#changes = 0
    return (this.#list = { base: waiting(), latest: undefined })
  }
}

/** The timers of a list, by their serials. */
export function replay({ base, latest }: TimerList): Map<number, Timer> {
  const changes: (Timer | number)[] = []
  for (let change = latest; change; change = change.previous) changes.push(change.timer)
  const timers = new Map<number, Timer>()
  for (const timer of [...base, ...changes.reverse()]) {
    if (typeof timer === "number") timers.delete(timer)
    else timers.set(timer.serial, timer)
  }
  return timers
}
