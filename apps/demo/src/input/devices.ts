// What the keys, the mouse and the fingers are doing, and the ship's `input` that follows from it.
import { arena, ownShips, rewind, schedule, world } from "../game"
import type { Input, Vec } from "../rules/entity"
import { Button } from "./button"

export const buttons = {
  up: new Button(),
  left: new Button(),
  down: new Button(),
  right: new Button(),
  fire: new Button(),
  /** Fires at the cursor. */
  mouse: new Button(),
  /** Fires while a finger is on the stick. */
  finger: new Button(),
  dash: new Button(),
  rewind: rewind.button,
}

export const pointer = {
  /** How far a finger pushes the stick: at most 1 long. */
  stick: { x: 0, y: 0 },
  /** Where on the canvas the mouse last was with its button down, from -1 to 1. */
  cursor: { x: 0, y: 0 },
  /** Finds the point of the arena under the cursor. The camera puts its own here. */
  toArena: (cursor: Vec): Vec => cursor,
}

/** In a game for one, gives the ship its input before each step. Returns the function that stops this. */
export function connectDevices(): () => void {
  const stops = [
    schedule.onBeforeStep.subscribe(() => {
      if (arena.state === "stopped") return
      const input = readInput()
      if (ownShips.first) world.update(ownShips.first, "input", input)
    }),
    // What was pressed during a pause or a rewind, or in the last game, was not meant for the next step.
    schedule.onPausedChanged.subscribe(forgetPresses),
    schedule.onRestored.subscribe(forgetPresses),
    ownShips.onEntityAdded.subscribe(forgetPresses),
  ]
  return () => stops.forEach((stop) => stop())
}

export function releaseButtons(): void {
  for (const button of Object.values(buttons)) button.set(false)
}

function forgetPresses(): void {
  for (const button of Object.values(buttons)) button.forget()
}

/** Call it once in a step. */
export function readInput(): Input {
  const x = pointer.stick.x + axis(buttons.left, buttons.right)
  const y = pointer.stick.y + axis(buttons.down, buttons.up)
  const length = Math.max(1, Math.hypot(x, y))
  const aiming = buttons.mouse.read().down
  // The arena moves under a cursor that rests, so the aim is found anew in each step.
  const aim = aiming ? pointer.toArena(pointer.cursor) : { x: 0, y: 0 }
  const triggers = [buttons.fire.read().down, buttons.finger.read().down, aiming]
  return {
    x: x / length,
    y: y / length,
    aiming,
    aimX: aim.x,
    aimY: aim.y,
    fire: triggers.includes(true),
    dash: buttons.dash.read().pressed,
  }
}

function axis(less: Button, more: Button): number {
  return Number(more.read().down) - Number(less.read().down)
}
