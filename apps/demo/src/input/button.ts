/** A button that events write at any time, and that each fixed step reads once. */
export class Button {
  #held = false
  #presses = 0

  set(held: boolean): void {
    if (held && !this.#held) this.#presses++
    this.#held = held
  }

  /** Each press is `pressed` in exactly one read, and `down` in at least that one. */
  read(): { pressed: boolean; down: boolean } {
    const pressed = this.#presses > 0
    if (pressed) this.#presses--
    return { pressed, down: pressed || this.#held }
  }

  /** Drops the presses that no step has read. */
  forget(): void {
    this.#presses = 0
  }
}
