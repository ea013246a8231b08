// The two kinds of array that follow a bucket. Each has its own code, so that V8 sees one type in it.

export interface ListBuffer<List, Value> {
  /** The array to hand out, at its present length. */
  readonly list: List
  /** Sets the length, and keeps the values that fit. */
  resize(length: number): void
  copyFrom(other: this): void
  /** Moves the values from `start` up to `end` so that they begin at `target`. */
  move(target: number, start: number, end: number): void
  set(index: number, value: Value): void
}

export class ObjectBuffer implements ListBuffer<unknown[], unknown> {
  readonly list: unknown[] = []

  resize(length: number): void {
    const { list } = this
    // Growing by `length` would make the array holey, and slower to read.
    while (list.length < length) list.push(undefined)
    list.length = length
  }

  copyFrom({ list: from }: this): void {
    const { list } = this
    this.resize(from.length)
    for (let i = 0; i < from.length; i++) list[i] = from[i]
  }

  // An ordinary array's `copyWithin` is far slower than these loops.
  move(target: number, start: number, end: number): void {
    const { list } = this
    const by = target - start
    if (by < 0) for (let i = start; i < end; i++) list[i + by] = list[i]
    else for (let i = end - 1; i >= start; i--) list[i + by] = list[i]
  }

  set(index: number, value: unknown): void {
    this.list[index] = value
  }
}

/** A copy with room for `length` numbers and some more. Copying is so quick that a little will do. */
export function grown(numbers: Int32Array, length: number): Int32Array<ArrayBuffer> {
  const copy = new Int32Array(length + (length >> 4) + 16)
  copy.set(numbers)
  return copy
}

export class RowBuffer implements ListBuffer<Int32Array, number> {
  #storage = new Int32Array(0)
  #list = this.#storage
  #length = 0

  get list(): Int32Array {
    if (this.#list.length !== this.#length) this.#list = this.#storage.subarray(0, this.#length)
    return this.#list
  }

  resize(length: number): void {
    this.#length = length
    if (length <= this.#storage.length) return
    this.#list = this.#storage = grown(this.#storage, length)
  }

  copyFrom({ list }: this): void {
    this.resize(list.length)
    this.#storage.set(list)
  }

  move(target: number, start: number, end: number): void {
    const storage = this.#storage
    const by = target - start
    // The call to `copyWithin` costs as much as a short loop.
    if (end - start > 24) storage.copyWithin(target, start, end)
    else if (by < 0) for (let i = start; i < end; i++) storage[i + by] = storage[i]!
    else for (let i = end - 1; i >= start; i--) storage[i + by] = storage[i]!
  }

  set(index: number, row: number): void {
    this.#storage[index] = row
  }
}
