import { MAX_TEXT_LENGTH } from "./limits.js"

/** What the other side sent breaks the rules. The message is the reason for closing. */
export class Violation extends Error {}

export function malformed(problem: string): Violation {
  return new Violation(`A message was malformed: ${problem}.`)
}

// Made on first use, since some runtimes, such as Jest's jsdom, have neither.
let encoder: TextEncoder | undefined
let decoder: TextDecoder | undefined

/** A buffer that grows, and is used again for each message. */
export class Writer {
  bytes = new Uint8Array(256)
  length = 0
  view = new DataView(this.bytes.buffer)

  /** A whole number from 0 to 2^53, seven bits to a byte. */
  uint(value: number): void {
    const bytes = this.reserve(8)
    let at = this.length
    for (; value > 0x3fffffff; value = Math.floor(value / 128)) bytes[at++] = (value % 128) | 128
    let rest = value | 0
    for (; rest > 127; rest >>= 7) bytes[at++] = rest | 128
    bytes[at++] = rest
    this.length = at
  }

  uints(...values: number[]): void {
    for (const value of values) this.uint(value)
  }

  /** The sign goes in the lowest bit, so that a small negative number is short too. */
  int(value: number): void {
    this.uint(value < 0 ? -2 * value - 1 : 2 * value)
  }

  f32(value: number): void {
    this.reserve(4)
    this.view.setFloat32(this.length, value, true)
    this.length += 4
  }

  f64(value: number): void {
    this.reserve(8)
    this.view.setFloat64(this.length, value, true)
    this.length += 8
  }

  text(value: string): void {
    const bytes = (encoder ??= new TextEncoder()).encode(value)
    this.uint(bytes.length)
    this.copy(bytes)
  }

  copy(source: Uint8Array, length = source.length): void {
    this.reserve(length).set(source.subarray(0, length), this.length)
    this.length += length
  }

  /** Returns a copy that a transport may keep, and starts again. */
  take(): Uint8Array {
    const bytes = this.bytes.slice(0, this.length)
    this.length = 0
    return bytes
  }

  /** Returns the buffer, with room for this many more bytes. */
  reserve(more: number): Uint8Array {
    if (this.length + more > this.bytes.length) this.#grow(more)
    return this.bytes
  }

  #grow(more: number): void {
    const bytes = new Uint8Array(2 * (this.length + more))
    bytes.set(this.bytes)
    this.bytes = bytes
    this.view = new DataView(bytes.buffer)
  }
}

/**
 * `Writer.uint` for a hot loop and a number below 2^30. It returns the end, and may write one byte
 * beyond. Whether a number takes one byte or two is a toss-up, so there is no branch on that.
 */
export function put(out: DataView, at: number, value: number): number {
  for (; value > 0x3fff; value >>= 7) out.setUint8(at++, value | 128)
  const more = (127 - value) >>> 31
  out.setUint16(at, (value & 127) | (more << 7) | ((value >> 7) << 8), true)
  return at + 1 + more
}

/** `put` for a number that nearly always takes one byte, such as a gap or a header. */
export function putSmall(out: DataView, at: number, value: number): number {
  if (value > 127) return put(out, at, value)
  out.setUint8(at, value)
  return at + 1
}

/** Copies eight bytes at a time, which mostly is all. Both need room for the seven that may run over. */
export function copyShort(
  from: DataView,
  start: number,
  length: number,
  to: DataView,
  at: number,
): void {
  let n = 0
  do {
    to.setInt32(at + n, from.getInt32(start + n, true), true)
    to.setInt32(at + n + 4, from.getInt32(start + n + 4, true), true)
  } while ((n += 8) < length)
}

/** Reads what a {@link Writer} wrote, trusting none of it. */
export class Reader {
  readonly #bytes: Uint8Array
  #view: DataView | undefined
  #at = 0

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes
  }

  get done(): boolean {
    return this.#at >= this.#bytes.length
  }

  uint(): number {
    const bytes = this.#bytes
    const at = this.#at
    if (at + 1 < bytes.length) {
      // Nearly all take one byte or two. Which of those is a toss-up, so there is no branch on it.
      const first = bytes[at]!
      const more = first >> 7
      const second = bytes[at + 1]! & -more
      if (second < 128) {
        this.#at = at + 1 + more
        return (first & 127) | (second << 7)
      }
    }
    return this.#longUint()
  }

  #longUint(): number {
    const bytes = this.#bytes
    let value = 0
    for (let i = 0, scale = 1; i < 8 && this.#at < bytes.length; i++, scale *= 128) {
      const byte = bytes[this.#at++]!
      value += (byte & 127) * scale
      if (byte > 127) continue
      if (value > Number.MAX_SAFE_INTEGER) break
      return value
    }
    throw malformed("a number is cut short or too long")
  }

  int(): number {
    const value = this.uint()
    if (value < 2 ** 30) return (value >> 1) ^ -(value & 1)
    return value & 1 ? (value + 1) / -2 : value / 2
  }

  f32(): number {
    return finite(this.#numbers().getFloat32(this.#skip(4), true))
  }

  f64(): number {
    return finite(this.#numbers().getFloat64(this.#skip(8), true))
  }

  text(): string {
    const length = this.uint()
    const start = this.#skip(length)
    decoder ??= new TextDecoder("utf-8", { fatal: true, ignoreBOM: true })
    let text
    try {
      text = decoder.decode(this.#bytes.subarray(start, start + length))
    } catch {
      throw malformed("a text is not UTF-8")
    }
    if (text.length > MAX_TEXT_LENGTH) throw malformed("a text is too long")
    return text
  }

  #numbers(): DataView {
    const { buffer, byteOffset, length } = this.#bytes
    return (this.#view ??= new DataView(buffer, byteOffset, length))
  }

  #skip(length: number): number {
    if (length > this.#bytes.length - this.#at) throw malformed("it is cut short")
    return (this.#at += length) - length
  }
}

function finite(value: number): number {
  if (!Number.isFinite(value)) throw malformed("a number is not finite")
  return value
}
