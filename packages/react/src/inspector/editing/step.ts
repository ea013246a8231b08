import { attempt, rethrow } from "@troupe-ecs/core/internal"
import type { Game } from "../values/game.js"
import type { Data } from "../values/properties.js"
import type { Slot } from "./slots.js"
import { Turnover } from "./turnover.js"

interface Change {
  readonly slot: Slot
  readonly before: unknown
  after: unknown
}

/** One edit, or one gesture's edits: the slots of one entity that changed, and who came and went. */
export class Step {
  readonly label: string
  readonly #game: Game
  readonly #id: number | undefined
  readonly #changes = new Map<string, Change>()
  #turnover: Turnover

  constructor(game: Game, label: string, id: number | undefined) {
    this.#game = game
    this.label = label
    this.#id = id
    this.#turnover = new Turnover(game)
  }

  get isEmpty(): boolean {
    return this.#turnover.isEmpty && this.#differences().length === 0
  }

  /** Whether all the entities that it concerns are in the world. */
  get isAllPresent(): boolean {
    const ids = [...this.#turnover.joined, ...this.#turnover.leaverIds()]
    if (this.#id !== undefined) ids.push(this.#id)
    return ids.every((id) => this.#game.world.entity(id))
  }

  /** Whether it may bring this entity back. */
  keeps(entity: object): boolean {
    return this.#turnover.hasLeft(entity)
  }

  /** Makes an edit, and adds what it changed to this step. */
  add<Result>(slots: readonly Slot[], edit: (turnover: Turnover) => Result): Result {
    const entity = this.#entity()!
    const changes = slots.map((slot) => {
      const value = slot.read(entity)
      const change = this.#changes.get(slot.name) ?? { slot, before: value, after: value }
      this.#changes.set(slot.name, change)
      return change
    })
    try {
      return this.#turnover.watch(() => edit(this.#turnover))
    } finally {
      // Also after a throw, since a listener throws when the change is already made.
      for (const change of changes) change.after = change.slot.read(entity)
    }
  }

  /** Undoes or redoes it. Who comes and goes in doing so is what the other way has to reverse. */
  turnTo(side: "before" | "after"): void {
    this.#turnover.forgetDead()
    const entity = this.#entity()
    const previous = this.#turnover
    const turnover = (this.#turnover = new Turnover(this.#game))
    const errors: unknown[] = []
    turnover.watch(() => {
      // Values come first, or an entity that the edit killed would die again on its return.
      for (const change of this.#differences()) {
        if (entity) attempt(errors, () => change.slot.write(entity, change[side]))
      }
      attempt(errors, () => turnover.remove(previous.joined))
      attempt(errors, () => previous.bringBack())
      // What listeners spawned in answer was no part of the edit, or has just been brought back.
      const answers = [...turnover.joined].filter((id) => !previous.leaver(id))
      attempt(errors, () => turnover.remove(answers))
    })
    rethrow(errors)
    if (entity) {
      this.#game.schedule?.teleport(entity)
    } else if (turnover.isEmpty) {
      throw new Error(`"${this.label}" is skipped, since its entity has left the world.`)
    }
  }

  #differences(): Change[] {
    return [...this.#changes.values()].filter(({ before, after }) => !Object.is(before, after))
  }

  #entity(): Data | undefined {
    if (this.#id === undefined) return undefined
    return this.#game.world.entity(this.#id) ?? this.#turnover.leaver(this.#id)
  }
}
