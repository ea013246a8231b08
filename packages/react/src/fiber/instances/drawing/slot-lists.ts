// Lists of slots. A batch keeps the one that it is given, so none is ever changed.

let counting = /* @__PURE__ */ new Int32Array(0)
/** By slot. It is all zeros between calls. */
let marks = /* @__PURE__ */ new Uint8Array(0)

const WANTED = 1
const PLACED = 2

/** The slots from 0 up to `count`. */
export function allSlots(count: number): Int32Array {
  if (counting.length < count) counting = new Int32Array(2 * count).map((_, slot) => slot)
  return counting.subarray(0, count)
}

/**
 * Lists `wanted` so that each slot which is in `held` too keeps its index if it can. As a camera
 * turns, only the newcomers are then sent to the GPU. Returns `held` itself if nothing differs.
 */
export function keepPlaces(wanted: Int32Array, held: Int32Array, capacity: number): Int32Array {
  if (marks.length < capacity) marks = new Uint8Array(capacity)
  const { length } = wanted
  for (let i = 0; i < length; i++) marks[wanted[i]!] = WANTED
  let kept = 0
  for (let i = Math.min(length, held.length) - 1; i >= 0; i--) {
    if (marks[held[i]!] !== WANTED) continue
    marks[held[i]!] = PLACED
    kept++
  }

  const list = kept === length && length === held.length ? held : new Int32Array(length)
  for (let i = 0, next = 0; list !== held && i < length; i++) {
    if (i < held.length && marks[held[i]!] === PLACED) list[i] = held[i]!
    else {
      while (marks[wanted[next]!] === PLACED) next++
      list[i] = wanted[next++]!
    }
  }
  for (let i = 0; i < length; i++) marks[wanted[i]!] = 0
  return list
}
