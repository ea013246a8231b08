// What lies inside some objects, kept so that direct mutations of them can be undone in place.
import { isObject } from "../support/arguments.js"
import { attempt } from "../support/failures.js"
import type { ClassFields } from "../values/classes.js"
import { fill, holdsParts, shellOf } from "../values/contents.js"
import { equal } from "../values/equal.js"
import { isInstance, type Kind } from "../values/kinds.js"
import { type Data, keysOf } from "../values/properties.js"
import type { ValueRules } from "../values/rules.js"

/** The objects in `contents` are the originals, each with a shallow copy of its own. */
interface ShallowCopy {
  readonly kind: Kind
  readonly contents: object
  readonly fields: ClassFields | undefined
}

export class ContentsBackup {
  readonly #rules: ValueRules
  readonly #copies = new Map<unknown, ShallowCopy>()

  constructor(rules: ValueRules) {
    this.#rules = rules
  }

  /** Keeps a value and all the data that it reaches. `declared` is its component's `class`. */
  keep(value: unknown, declared?: ClassFields): void {
    const pending: unknown[] = []
    this.#copy(value, pending, declared)
    while (pending.length > 0) this.#copy(pending.pop(), pending)
  }

  hasChanged(object: unknown): boolean {
    const copy = this.#copies.get(object)
    return !!copy && !equal(copy.fields?.read(object!) ?? object, copy.contents, this.#rules)
  }

  hasAnyChanged(): boolean {
    return [...this.#copies.keys()].some((object) => this.hasChanged(object))
  }

  forgetUnchanged(): void {
    for (const object of this.#copies.keys()) {
      if (!this.hasChanged(object)) this.#copies.delete(object)
    }
  }

  putBack(errors: unknown[]): void {
    for (const [object, copy] of this.#copies) {
      attempt(errors, () => this.hasChanged(object) && this.#refill(object as Data, copy))
    }
  }

  #copy(value: unknown, pending: unknown[], declared?: ClassFields): void {
    if (!isObject(value) || this.#copies.has(value)) return
    const rules = this.#rules
    const fields = isInstance(value) ? (rules.classOf(value) ?? declared) : undefined
    const source = fields ? fields.read(value) : value
    const kind = fields ? "record" : rules.dataKind(value)
    if (!kind) return
    const contents = shellOf(source, kind, rules)
    const visit = (part: unknown): unknown => (isObject(part) && pending.push(part), part)
    if (holdsParts(kind)) fill(contents, source, kind, rules, visit)
    this.#copies.set(value, { kind, contents, fields })
  }

  #refill(object: Data, { kind, contents, fields }: ShallowCopy): void {
    if (kind === "record") {
      for (const key of keysOf(fields?.read(object) ?? object)) {
        if (!Object.hasOwn(contents, key)) delete object[key]
      }
    }
    if (fields) fields.write(object, contents as Data)
    else fill(object, contents, kind, this.#rules, (part) => part)
  }
}
