// The commands that waited at a checkpoint, which run again after a rewind.
import { renew } from "../components/freed.js"
import type { ComponentRegistry } from "../components/registry.js"
import { type Command, type Data, queuedCommands, requeue } from "../kernel/index.js"
import { Backup } from "../loading/backup.js"
import { isLeftAlone } from "../loading/ending.js"
import { attempt } from "../support/failures.js"
import type { HistoryOptions } from "./types.js"

export class QueueState {
  readonly #registry: ComponentRegistry
  readonly #isFiltered: boolean
  readonly #commands: Command[]
  /** The data that the commands carry, which the game may change once they have run. */
  readonly #backup: Backup | undefined

  constructor(registry: ComponentRegistry, filter: HistoryOptions["filter"]) {
    const { world } = registry
    this.#registry = registry
    this.#isFiltered = !!filter
    this.#commands = queuedCommands(world.queue).filter(
      (one) => !filter || !isLeftAlone(one, filter),
    )
    if (this.#commands.length === 0) return
    const backup = (this.#backup = new Backup(registry))
    for (const command of this.#commands) {
      backup.keepContents(command as object as Data, ["a", "b"])
      if (command.kind === "add" && !world.has(command.entity))
        backup.keepWhole(command.entity as Data)
    }
  }

  /** Other commands were queued in the future that has been left, unless the filter leaves them alone. */
  reinstate(errors: unknown[], isOutsider: (entity: Data) => boolean): void {
    const { world } = this.#registry
    const { queue } = world
    const isPicked = (entity: Data): boolean => !isOutsider(entity)
    const kept = queuedCommands(queue).filter(
      (one) => this.#isFiltered && isLeftAlone(one, isPicked),
    )
    this.#backup?.putBack(errors)
    for (const { kind, id, entity } of this.#commands) {
      const hasLeft = kind === "add" && id !== undefined && !world.has(entity)
      if (hasLeft) attempt(errors, () => renew(this.#registry, entity as Data))
    }
    requeue(queue, [...this.#commands, ...kept])
  }
}
