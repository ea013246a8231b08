// The object that stands for a component whose numbers live in typed arrays.
import { DEVELOPMENT, Stamp, TroupeError } from "../kernel/index.js"
import { isColumnView, VIEW } from "../values/column-views.js"
import { isGetter } from "../values/properties.js"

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

/** Where views find their numbers: a component's columns, or a slab once they have been detached. */
export interface ViewSource {
  /** One for each field. */
  readonly arrays: readonly NumberArray[]
}

/** The views in a slab. One that outlives its entity keeps no more than one slab alive. */
const SLAB_SIZE = 256

/** Keeps the numbers of one component's detached views. Few are read again, so they share arrays. */
export class Slab implements ViewSource {
  readonly column: ViewSource
  readonly arrays: readonly Float64Array[]
  /** For each row that is used, the id of the entity that had the view. */
  readonly ids: number[] = []

  constructor(column: ViewSource) {
    this.column = column
    this.arrays = column.arrays.map(() => new Float64Array(SLAB_SIZE))
  }

  get isFull(): boolean {
    return this.ids.length === SLAB_SIZE
  }

  /** Copies in a row of the column. Returns its row here. */
  keep(row: number, id: number): number {
    const { arrays, column } = this
    const kept = this.ids.push(id) - 1
    for (let i = 0; i < arrays.length; i++) arrays[i]![kept] = column.arrays[i]![row]!
    return kept
  }
}

/** By the field's place. All columns share them, so views with the same fields share a hidden class. */
const ACCESSORS: PropertyDescriptor[] = []

const AXES = ["x", "y", "z"]

/** In development, it stands for an axis that the columns lack. */
const NO_AXIS: PropertyDescriptor = {
  set(this: object): void {
    const fields = Object.keys(this).join(", ")
    const problem = `This component is in columns that have only ${fields}. Add the axis to their layout.`
    throw new TroupeError("UNKNOWN_NAME", problem)
  },
}

/** Makes plain objects with hidden classes of their own, so that views cannot slow a user's `{}`. */
function Plain(): void {}

/**
 * A view has `Object.prototype` and its own enumerable accessors. Accessors on a prototype would
 * be cheaper to make, but `{ ...view }` and `JSON.stringify` would then lose its numbers silently.
 * It takes new properties, since tweening libraries keep their notes on what they animate.
 */
export class ColumnView extends Stamp {
  #source: ViewSource
  #row: number

  private constructor(source: ViewSource, row: number) {
    super(new (Plain as unknown as new () => object)())
    this.#source = source
    this.#row = row
  }

  /** Returns the function that makes a view with these fields. */
  static factory(fields: readonly string[], source: ViewSource): (row: number) => ColumnView {
    const accessors = fields.map((_, field) => (ACCESSORS[field] ??= ColumnView.#accessorOf(field)))
    if (Plain.prototype !== Object.prototype) Plain.prototype = Object.prototype
    const isVector = DEVELOPMENT && AXES.some((axis) => fields.includes(axis))
    const lacking = isVector ? AXES.filter((axis) => !fields.includes(axis)) : []
    return (row) => {
      const view = new ColumnView(source, row)
      Object.defineProperty(view, VIEW, { value: view, configurable: true })
      for (let i = 0; i < fields.length; i++) Object.defineProperty(view, fields[i]!, accessors[i]!)
      for (let i = 0; i < lacking.length; i++) Object.defineProperty(view, lacking[i]!, NO_AXIS)
      return view
    }
  }

  static #accessorOf(field: number): PropertyDescriptor {
    return {
      enumerable: true,
      get(this: object): number {
        const view = #row in this ? this : behind(this)
        return view.#source.arrays[field]![view.#row]!
      },
      set(this: object, value: number): void {
        const view = #row in this ? this : behind(this)
        view.#source.arrays[field]![view.#row] = value
      },
    }
  }

  /** The view that `value` is, or is a Proxy of. */
  static of(value: unknown): ColumnView | undefined {
    if (!isColumnView(value)) return undefined
    const object = value as object
    if (#row in object) return object
    // A snapshot of valtio's has every key of the view, but numbers of its own.
    return isGetter(object, Object.keys(object)[0]!) ? behind(object) : undefined
  }

  /** The view's row, or -1 if it is detached. */
  static rowOf(view: ColumnView): number {
    return view.#source instanceof Slab ? -1 : view.#row
  }

  /** Whose row `value` is the view of, if it is one and is not detached. */
  static liveSourceOf(value: unknown): ViewSource | undefined {
    const view = ColumnView.of(value)
    return view && !(view.#source instanceof Slab) ? view.#source : undefined
  }

  static point(view: ColumnView, source: ViewSource, row: number): void {
    view.#source = source
    view.#row = row
  }

  /** The detached view of this column that `value` is, if the entity with this id once had it. */
  static formerOf(value: unknown, column: ViewSource, id: number): ColumnView | undefined {
    const view = ColumnView.of(value)
    if (!view) return undefined
    const slab = view.#source
    const isFormer = slab instanceof Slab && slab.column === column && slab.ids[view.#row] === id
    return isFormer ? view : undefined
  }
}

/** By its descriptor, since a Proxy such as Vue's would wrap the view again. */
function behind(proxy: object): ColumnView {
  return Object.getOwnPropertyDescriptor(proxy, VIEW)?.value ?? behind(Object.getPrototypeOf(proxy))
}
