// The object that stands for a component whose numbers live in typed arrays.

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

/** One component's arrays, and where its numbers begin among those that a cursor keeps. */
export interface ViewSource {
  readonly arrays: readonly NumberArray[]
  readonly offset: number
}

/** Where an entity's numbers are. Its views share one, so that a removal has to touch none of them. */
export class Cursor {
  readonly id: number
  /** The row, or with `kept`, the place there of the first field of the first column. */
  at: number
  /** Holds the numbers themselves, once the views have been cut loose from the row. */
  kept: Float64Array | undefined = undefined

  constructor(id: number, row: number) {
    this.id = id
    this.at = row
  }
}

/** By the field's place. All columns share them, so views with the same fields share a hidden class. */
const ACCESSORS: PropertyDescriptor[] = []

/** Makes plain objects with hidden classes of their own, so that views cannot slow a user's `{}`. */
function Plain(): void {}

// A constructor that returns its argument lets a subclass put private fields on a plain object.
class Stamp {
  constructor(target: object) {
    return target
  }
}

/**
 * A view has `Object.prototype` and its own enumerable accessors. Accessors on a prototype would
 * be cheaper to make, but `{ ...view }` and `JSON.stringify` would then lose its numbers silently.
 */
export class ColumnView extends Stamp {
  readonly #source: ViewSource
  #cursor: Cursor

  private constructor(source: ViewSource, cursor: Cursor) {
    super(new (Plain as unknown as new () => object)())
    this.#source = source
    this.#cursor = cursor
  }

  /** Returns the function that makes a view with these fields. */
  static factory(fields: readonly string[], source: ViewSource): (cursor: Cursor) => ColumnView {
    const accessors = fields.map((_, field) => (ACCESSORS[field] ??= ColumnView.#accessorOf(field)))
    if (Plain.prototype !== Object.prototype) Plain.prototype = Object.prototype
    return (cursor) => {
      const view = new ColumnView(source, cursor)
      for (let i = 0; i < fields.length; i++) Object.defineProperty(view, fields[i]!, accessors[i]!)
      return Object.preventExtensions(view)
    }
  }

  static #accessorOf(field: number): PropertyDescriptor {
    return {
      enumerable: true,
      get(this: ColumnView): number {
        const { at, kept } = this.#cursor
        const source = this.#source
        return kept === undefined ? source.arrays[field]![at]! : kept[at + source.offset + field]!
      },
      set(this: ColumnView, value: number): void {
        const { at, kept } = this.#cursor
        const source = this.#source
        if (kept === undefined) source.arrays[field]![at] = value
        else kept[at + source.offset + field] = value
      },
    }
  }

  static is(value: unknown): value is ColumnView {
    return typeof value === "object" && value !== null && #cursor in value
  }

  /** The view's row, or -1 if it is detached. */
  static rowOf(view: ColumnView): number {
    const { at, kept } = view.#cursor
    return kept === undefined ? at : -1
  }

  static point(view: ColumnView, cursor: Cursor): void {
    view.#cursor = cursor
  }

  /** Whether `value` is a detached view of this source, which the entity with this id once had. */
  static wasOf(value: object, source: ViewSource, id: number): value is ColumnView {
    return (
      #cursor in value &&
      value.#source === source &&
      value.#cursor.id === id &&
      !!value.#cursor.kept
    )
  }
}

/** Whether `value` is a view of columns. Read one as a plain record of numbers, and never reuse it. */
export function isColumnView(value: unknown): boolean {
  return ColumnView.is(value)
}
