// While a button is held, time runs backwards through the checkpoints of the last few seconds.
import { type Checkpoint, createHistory, type History } from "@troupe-ecs/core"
import { Button } from "./input/button"
import type { Entity } from "./rules/entity"
import type { Game } from "./rules/game"

/** How far back it goes, in seconds. */
export const REACH = 4
/** How many times as fast as forwards. */
const SPEED = 2
/** The time between two checkpoints. In a swarm, one costs as much as a few steps. */
const INTERVAL = 1 / 15

export interface Rewind {
  readonly button: Button
  /** The inspector's timeline shares it. */
  readonly history: History<Entity>
  /** Whether time is running backwards. */
  readonly active: boolean
  /** How many seconds there are to go back. */
  readonly seconds: number
  /** Makes this moment the earliest. */
  readonly reset: () => void
}

export function createRewind({ world, schedule }: Game, isPlaying: () => boolean): Rewind {
  const button = new Button()
  const tape: { time: number; checkpoint: Checkpoint }[] = []
  // The stress crowd is no part of the game.
  const history = createHistory(world, { filter: (entity) => !entity.stress })
  /** The time that the rewind has come to, while it lasts. */
  let goal: number | undefined

  function record(): void {
    tape.push({ time: schedule.elapsed, checkpoint: history.checkpoint() })
    while (tape[1] && tape[1].time <= schedule.elapsed - REACH) tape.shift()
  }

  /** The tape stops when the game is over, so the player can take their time to turn it back. */
  function endOfTape(): number {
    return Math.min(schedule.elapsed, tape.at(-1)!.time + INTERVAL)
  }

  function turnBack({ delta }: { delta: number }): void {
    if (!button.read().down || tape.length === 0) return void (goal = undefined)
    goal = (goal ?? endOfTape()) - SPEED * delta
    while (tape.length > 1 && tape.at(-1)!.time > goal) tape.pop()
    // This also ends the frame, so no step runs while the button is held.
    history.rewind(tape.at(-1)!.checkpoint)
  }

  function forget(): void {
    tape.length = 0
    goal = undefined
  }

  schedule.add(turnBack, { name: "rewind", phase: "input" })
  schedule.add(record, { name: "record", phase: "late", every: INTERVAL, when: isPlaying })
  // When the inspector or a save moves the clock, the tape is of another past.
  schedule.onRestored.subscribe(() => schedule.elapsed !== tape.at(-1)?.time && forget())

  return {
    button,
    history,
    get active() {
      return goal !== undefined
    },
    get seconds() {
      return tape.length > 0 ? endOfTape() - tape[0]!.time : 0
    },
    reset() {
      forget()
      history.clear()
    },
  }
}
