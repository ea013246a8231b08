import type { Writer } from "../protocol/bytes.js"

/** Writes a section of a tick, with its code and its end, unless no item writes anything. */
export function writeSection<T>(
  out: Writer,
  code: number,
  items: Iterable<T>,
  write: (item: T) => void,
): void {
  const mark = out.length
  out.uint(code)
  const start = out.length
  for (const item of items) write(item)
  if (out.length > start) out.uint(0)
  else out.length = mark
}
