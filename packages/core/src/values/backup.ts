import { isObject } from "../support/arguments.js"
import { attempt } from "../support/failures.js"
import { addEntry, holds, namesNow, outlineAt, partsAt, putBack } from "./cells.js"
import type { ClassFields } from "./classes.js"
import { type Access, sameItems } from "./contents.js"
import { isInstance } from "./kinds.js"
import type { ValueRules } from "./rules.js"

/** The contents of some values, at any depth. */
export class ContentsBackup {
  readonly #rules: ValueRules
  readonly #cells: unknown[] = []
  /** Where each object's entry is. */
  readonly #kept = new Map<object, number>()

  constructor(rules: ValueRules) {
    this.#rules = rules
  }

  /** Keeps a value and all the data that it reaches. `declared` is its component's `class`. */
  keep(value: unknown, declared?: ClassFields): void {
    const cells = this.#cells
    const pending = [value]
    for (const object of pending) {
      if (!isObject(object) || this.#kept.has(object)) continue
      const isDeclared = object === value && isInstance(object)
      const access: Access | undefined =
        this.#rules.accessTo(object) ?? (isDeclared ? declared : undefined)
      if (!access) continue
      const at = cells.length
      addEntry(cells, object, access)
      this.#kept.set(object, at)
      for (const part of partsAt(cells, at)) pending.push(part)
    }
  }

  hasAnyChanged(): boolean {
    return [...this.#kept.keys()].some((object) => this.#hasChanged(object))
  }

  forgetUnchanged(): void {
    for (const object of this.#kept.keys()) if (!this.#hasChanged(object)) this.#kept.delete(object)
  }

  putBack(errors: unknown[]): void {
    for (const [object, at] of this.#kept) {
      attempt(errors, () => this.#hasChanged(object) && putBack(this.#cells, at))
    }
  }

  #hasChanged(object: object): boolean {
    const at = this.#kept.get(object)!
    const { keys } = outlineAt(this.#cells, at)
    return !holds(this.#cells, at) || !sameItems(namesNow(this.#cells, at), keys)
  }
}
