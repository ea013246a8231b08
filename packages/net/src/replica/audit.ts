import { derivedNames, holdListeners } from "@troupe-ecs/core/internal"
import { stepsIn } from "../protocol/limits.js"
import { type Mirror, WHOLE } from "./mirror.js"
import type { Shared, WorldWriter } from "./world-writer.js"

/** The entities that each step looks at, at the least. A game of this size is put right at once. */
const LEAST = 256
/** The seconds in which every entity is looked at. Decoding `"data"` is slow, so it takes this long. */
const ROUND = 1
/** Without `control`, only a slip in the game changes the host's values, so it looks this much less. */
const CALM = 8

/**
 * Puts back the host's values where something on this side has changed them (N1). The host sends only
 * what changes there, and nothing tells of a direct mutation, so it goes round all the entities.
 */
export class Audit {
  /** Set it to look at everything in the next step. */
  isDue = false
  readonly #shared: Shared
  readonly #writer: WorldWriter
  readonly #least: number
  readonly #round: number
  #slot = 0
  #step = 0

  constructor(shared: Shared, writer: WorldWriter) {
    this.#shared = shared
    this.#writer = writer
    const calm = shared.layout.control ? 1 : CALM
    this.#least = LEAST / calm
    this.#round = stepsIn(calm * ROUND, shared.fixedStep)
  }

  step(errors: unknown[]): void {
    const { world, ticks, layout } = this.#shared
    const { bySlot } = ticks
    const { length } = bySlot
    const isFull = this.isDue
    this.isDue = false
    const count = isFull
      ? length
      : Math.min(length, Math.max(this.#least, Math.ceil(length / this.#round)))
    holdListeners(world, () => {
      for (let i = 0; i < count; i++) {
        this.#slot = (this.#slot + 1) % length
        this.#check(bySlot[this.#slot], false, errors)
      }
      this.#step = (this.#step + 1) % this.#round
      const stride = isFull ? 1 : this.#round
      if (layout.components.some(({ hasData }) => hasData)) {
        for (let slot = this.#step % stride; slot < length; slot += stride) {
          this.#check(bySlot[slot], true, errors)
        }
      }
      this.#writer.components.finish()
    })
  }

  #check(mirror: Mirror | undefined, isForData: boolean, errors: unknown[]): void {
    if (!mirror || mirror.isAhead) return
    const { world, layout } = this.#shared
    this.#writer.unplace(mirror)
    const derived = derivedNames(world, mirror.entity)
    try {
      for (const component of layout.components) {
        if (component.hasData !== isForData || derived.includes(component.name)) continue
        this.#writer.components.write(mirror, component, WHOLE)
      }
    } catch (error) {
      errors.push(error)
    }
  }
}
