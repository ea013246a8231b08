// The object that stands for a component whose numbers live in typed arrays.
import { Stamp } from "./stamp.js"

/** The typed arrays that a column can be. */
export type NumberArray =
  | Float64Array
  | Float32Array
  | Int32Array
  | Uint32Array
  | Int16Array
  | Uint16Array
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray

/**
 * A view has `Object.prototype` and its own enumerable accessors. Accessors on a prototype would
 * be cheaper to make, but `{ ...view }` and `JSON.stringify` would then lose its numbers silently.
 */
export class ColumnView extends Stamp {
  readonly #arrays: readonly NumberArray[]
  /** Its row, or once it is detached, the id of the entity that had it. */
  #row: number
  /** Its numbers, once it is detached. */
  #kept: number[] | undefined

  private constructor(target: object, arrays: readonly NumberArray[], row: number) {
    super(target)
    this.#arrays = arrays
    this.#row = row
  }

  /** Returns the function that makes a view of one row of `arrays`. */
  static factory(
    fields: readonly string[],
    arrays: readonly NumberArray[],
  ): (row: number) => ColumnView {
    // A constructor of its own gives each column its own hidden class. Two columns that put other
    // accessors under the same names on `{}` would turn their views into dictionaries.
    function Plain(): void {}
    Plain.prototype = Object.prototype
    const accessors = arrays.map((array, field) => ({
      enumerable: true,
      get(this: ColumnView): number {
        const kept = this.#kept
        return kept === undefined ? array[this.#row]! : kept[field]!
      },
      set(this: ColumnView, value: number): void {
        const kept = this.#kept
        if (kept === undefined) array[this.#row] = value
        else kept[field] = value
      },
    }))
    return (row) => {
      const view = new ColumnView(new (Plain as unknown as new () => object)(), arrays, row)
      for (let i = 0; i < fields.length; i++) Object.defineProperty(view, fields[i]!, accessors[i]!)
      return Object.preventExtensions(view)
    }
  }

  static is(value: unknown): value is ColumnView {
    return typeof value === "object" && value !== null && #row in value
  }

  /** The view's row, or -1 if it is detached. */
  static rowOf(view: ColumnView): number {
    return view.#kept === undefined ? view.#row : -1
  }

  /** Cuts a view loose from its row, with the numbers that it has now. */
  static detach(view: ColumnView, id: number): void {
    const arrays = view.#arrays
    const row = view.#row
    const kept: number[] = []
    for (let i = 0; i < arrays.length; i++) kept.push(arrays[i]![row]!)
    view.#kept = kept
    view.#row = id
  }

  /** Attaches `value` again, if it was the view of these arrays for the entity with this id. */
  static reattach(
    value: object,
    arrays: readonly NumberArray[],
    id: number,
    row: number,
  ): value is ColumnView {
    if (!(#row in value) || !value.#kept || value.#arrays !== arrays || value.#row !== id)
      return false
    value.#kept = undefined
    value.#row = row
    return true
  }
}

/** Whether `value` is a view of columns. Read one as a plain record of numbers, and never reuse it. */
export function isColumnView(value: unknown): boolean {
  return ColumnView.is(value)
}
