import { Signal, type World } from "@troupe-ecs/core"
import { addHold, onLoaded, startedLevels } from "@troupe-ecs/core/internal"
import type { Game } from "../values/game.js"
import type { Slot } from "./slots.js"
import { Step } from "./step.js"
import type { Turnover } from "./turnover.js"

const LIMIT = 100

/** What an edit is called, and the entity and the slots that it may change. */
export interface Edit {
  label: string
  id?: number
  slots?: readonly Slot[]
}

/** The inspector's own undo. It takes back edits, and leaves time and the game's history alone. */
export class UndoSteps {
  /** Fires after each edit, undo and redo. */
  readonly onEdited = new Signal()
  readonly #world: World
  #done: Step[] = []
  #undone: Step[] = []
  /** The step that the gesture under way adds to. */
  #open: Step | undefined
  #isInGesture = false

  constructor(world: World) {
    this.#world = world
  }

  /** The labels of the steps that undo and redo would take. */
  readonly read = (): { undo: string | undefined; redo: string | undefined } => ({
    undo: this.#done.at(-1)?.label,
    redo: this.#undone.at(-1)?.label,
  })

  /** Makes the steps follow the world. Returns the function that ends that. */
  connect(): () => void {
    const world = this.#world
    const stops = [
      // A pool must not reuse what undo may bring back.
      addHold(world, (entity) => this.#keeps(entity)),
      onLoaded(world).subscribe((kind) => kind === "restore" && this.#dropOutdated()),
      startedLevels(world).onChanged.subscribe(() => this.#dropOutdated()),
    ]
    return () => stops.forEach((stop) => stop())
  }

  /** Makes an edit. If it changes anything, that is a step. */
  record<Result>(game: Game, edit: Edit, make: (turnover: Turnover) => Result): Result {
    const { label, id, slots = [] } = edit
    const continues = this.#isInGesture && this.#open?.label === label
    const step = continues ? this.#open! : new Step(game, label, id)
    this.#open = this.#isInGesture ? step : undefined
    try {
      return step.add(slots, make)
    } finally {
      if (!step.isEmpty && this.#done.at(-1) !== step) this.#push(step)
      this.onEdited.emit()
    }
  }

  /** Until `endGesture`, edits with one label that are made through this are one step, as in a drag. */
  inGesture(make: () => void): void {
    this.#isInGesture = true
    try {
      make()
    } finally {
      this.#isInGesture = false
    }
  }

  readonly endGesture = (): void => {
    this.#open = undefined
  }

  undo(): void {
    this.#move(this.#done, this.#undone, "before")
  }

  redo(): void {
    this.#move(this.#undone, this.#done, "after")
  }

  #keeps(entity: object): boolean {
    for (const step of this.#done) if (step.keeps(entity)) return true
    for (const step of this.#undone) if (step.keeps(entity)) return true
    return false
  }

  /** A load has replaced entities, and no step may bring one of the old game into the new. */
  #dropOutdated(): void {
    this.endGesture()
    this.#done = this.#done.filter((step) => step.isAllPresent)
    this.#undone = this.#undone.filter((step) => step.isAllPresent)
  }

  #push(step: Step): void {
    this.#undone.length = 0
    if (this.#done.push(step) > LIMIT) this.#done.shift()
  }

  /** A step that fails is passed all the same, or it would bar the way to those behind it. */
  #move(from: Step[], to: Step[], side: "before" | "after"): void {
    this.endGesture()
    const step = from.pop()
    if (!step) return
    to.push(step)
    try {
      step.turnTo(side)
    } finally {
      this.onEdited.emit()
    }
  }
}
