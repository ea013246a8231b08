// The object that stands for a component whose numbers live in typed arrays.
import { DEVELOPMENT, TroupeError } from "../kernel/index.js"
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

// A constructor that returns its argument lets a subclass put private fields on a plain object.
class Stamp {
  constructor(target: object) {
    return target
  }
}

/**
 * A view has `Object.prototype` and its own enumerable accessors. Accessors on a prototype would
 * be cheaper to make, but `{ ...view }` and `JSON.stringify` would then lose its numbers silently.
 * It takes new properties, since tweening libraries keep their notes on what they animate.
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
    const isVector = DEVELOPMENT && AXES.some((axis) => fields.includes(axis))
    const lacking = isVector ? AXES.filter((axis) => !fields.includes(axis)) : []
    return (cursor) => {
      const view = new ColumnView(source, cursor)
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
        const view = #cursor in this ? this : behind(this)
        const { at, kept } = view.#cursor
        const source = view.#source
        return kept === undefined ? source.arrays[field]![at]! : kept[at + source.offset + field]!
      },
      set(this: object, value: number): void {
        const view = #cursor in this ? this : behind(this)
        const { at, kept } = view.#cursor
        const source = view.#source
        if (kept === undefined) source.arrays[field]![at] = value
        else kept[at + source.offset + field] = value
      },
    }
  }

  /** The view that `value` is, or is a Proxy of. */
  static of(value: unknown): ColumnView | undefined {
    if (!isColumnView(value)) return undefined
    const object = value as object
    if (#cursor in object) return object
    // A snapshot of valtio's has every key of the view, but numbers of its own.
    return isGetter(object, Object.keys(object)[0]!) ? behind(object) : undefined
  }

  /** The view's row, or -1 if it is detached. */
  static rowOf(view: ColumnView): number {
    const { at, kept } = view.#cursor
    return kept === undefined ? at : -1
  }

  /** Whose row `value` is the view of, if it is one and is not detached. */
  static liveSourceOf(value: unknown): ViewSource | undefined {
    const view = ColumnView.of(value)
    return view && !view.#cursor.kept ? view.#source : undefined
  }

  static point(view: ColumnView, cursor: Cursor): void {
    view.#cursor = cursor
  }

  /** The detached view of this source that `value` is, if the entity with this id once had it. */
  static formerOf(value: unknown, source: ViewSource, id: number): ColumnView | undefined {
    const view = ColumnView.of(value)
    const isFormer = view && view.#source === source && view.#cursor.id === id && view.#cursor.kept
    return isFormer ? view : undefined
  }
}

/** By its descriptor, since a Proxy such as Vue's would wrap the view again. */
function behind(proxy: object): ColumnView {
  return Object.getOwnPropertyDescriptor(proxy, VIEW)?.value ?? behind(Object.getPrototypeOf(proxy))
}
