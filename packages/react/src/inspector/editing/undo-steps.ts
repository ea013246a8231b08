import type { History } from "@troupe-ecs/core"

/** The step for what the game did between two edits. It is only added if anything changed. */
const PLAY = "Play"

/** Makes each edit one step of a history, so that undoing it goes to the moment just before. */
export class UndoSteps {
  readonly #history: History | undefined
  /** The label of the edit that has yet to be committed. */
  #open: string | undefined
  #held = false

  constructor(history: History | undefined) {
    this.#history = history
  }

  record<Result>(label: string, edit: () => Result): Result {
    if (this.#open !== label) {
      this.#commit()
      this.#history?.commit(PLAY)
      this.#open = label
    }
    try {
      return edit()
    } finally {
      // Also after a throw, since a listener throws when the change is already made.
      if (!this.#held) this.#commit()
    }
  }

  /** Until `release`, edits of one value make one step, as while an arrow key repeats. */
  hold(): void {
    this.#held = true
  }

  readonly release = (): void => {
    this.#held = false
    this.#commit()
  }

  undo(): void {
    this.release()
    const history = this.#history
    if (!history?.canUndo) return
    // What has been played since the last step becomes one too, so that redo can bring it back.
    if (!history.canRedo && addsPlay(history)) history.undo()
    history.undo()
  }

  redo(): void {
    this.release()
    if (this.#history?.canRedo) this.#history.redo()
  }

  #commit(): void {
    const label = this.#open
    this.#open = undefined
    if (label !== undefined) this.#history?.commit(label)
  }
}

function addsPlay(history: History): boolean {
  let added = false
  const unsubscribe = history.onChanged.subscribe(() => (added = true))
  try {
    history.commit(PLAY)
  } finally {
    unsubscribe()
  }
  return added
}
