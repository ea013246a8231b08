import type { Bucket } from "@troupe-ecs/core"
import { onLoaded } from "@troupe-ecs/core/internal"
import type { Player } from "./player.js"
import { SlotBits } from "./slot-bits.js"
import type { Slots } from "./slots.js"

/** With `poll: false`, the slots that may have changed since the last tick. */
export class Suspects {
  readonly #slots: Slots
  readonly #bits = new SlotBits()
  readonly #stops: (() => void)[]
  #isEverything = false

  constructor(entities: Bucket, slots: Slots) {
    this.#slots = slots
    this.#stops = [
      entities.onEntityChanged.subscribe(this.#note),
      // A load writes into objects directly.
      onLoaded(entities.world).subscribe(() => (this.#isEverything = true)),
    ]
  }

  /** Call it when the slots have caught up, and `clear` when the tick has been captured. */
  collect(players: Iterable<Player>): SlotBits {
    const { live, settled } = this.#slots
    this.#bits.reserve(32 * live.words.length)
    if (this.#isEverything) return live
    for (const slot of settled) this.#bits.add(slot)
    // `control` mutates directly, whatever the host's other systems do.
    for (const { owned } of players) this.#note(owned.get())
    return this.#bits
  }

  clear(): void {
    this.#bits.clear()
    this.#isEverything = false
  }

  stop(): void {
    for (const stop of this.#stops) stop()
  }

  readonly #note = (entity: object | undefined): void => {
    const slot = this.#slots.byEntity.get(entity!)
    if (slot !== undefined) this.#bits.add(slot)
  }
}
