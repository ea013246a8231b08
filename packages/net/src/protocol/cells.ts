// A cell is a field's value as both sides keep and send it: a number, or for some kinds a text.
import { type ErrorCode, TroupeError } from "@troupe-ecs/core"
import { describe } from "@troupe-ecs/core/internal"
import { malformed, type Reader, type Writer } from "./bytes.js"
import { BOOL, ENTITY, F32, F64, type Field, INT, QUANTIZED } from "./layout.js"
import { MAX_INTEGER, MAX_TEXT_LENGTH } from "./limits.js"

/** The host's id for an entity, or 0 if it has none. */
export type IdOf = (entity: object) => number

/** The cell for a value, or NaN if the field cannot hold it. */
export function toNumber(field: Field, value: unknown, idOf: IdOf): number {
  const { kind } = field
  if (typeof value === "number") {
    if (kind === QUANTIZED) {
      // Not Math.round, which gives -0 and is several times slower.
      const steps = Math.floor(value * field.scale + 0.5)
      return Math.abs(steps) <= MAX_INTEGER ? steps : NaN
    }
    if (kind === INT) return Number.isInteger(value) && Math.abs(value) <= MAX_INTEGER ? value : NaN
    const float = kind === F32 ? Math.fround(value) : value
    return kind <= F64 && Number.isFinite(float) ? float : NaN
  }
  if (kind === BOOL) return typeof value === "boolean" ? Number(value) : NaN
  if (kind !== ENTITY) return NaN
  if (value === undefined || value === null) return 0
  return typeof value === "object" ? idOf(value) : NaN
}

/** The value of a cell that is a number or a boolean. */
export function fromNumber({ kind, scale }: Field, cell: number): number | boolean {
  // Dividing gives 0.3 where multiplying by the step would give 0.30000000000000004.
  return kind === BOOL ? cell === 1 : cell / scale
}

/** Whole numbers go as the difference from `previous`, which is mostly one byte. */
export function writeNumber(out: Writer, { kind }: Field, cell: number, previous: number): void {
  if (kind === QUANTIZED || kind === INT) out.int(cell - previous)
  else if (kind === F32) out.f32(cell)
  else if (kind === F64) out.f64(cell)
  else out.uint(cell)
}

export function readNumber(reader: Reader, { kind }: Field, previous: number): number {
  if (kind === F32) return reader.f32()
  if (kind === F64) return reader.f64()
  if (kind === ENTITY) return reader.uint()
  return kind === BOOL ? inRange(reader.uint(), 1) : inRange(previous + reader.int())
}

export function inRange(cell: number, most = MAX_INTEGER): number {
  if (Math.abs(cell) > most) throw malformed("a value is out of range")
  return cell
}

/** A value that its field cannot hold. Whoever catches it knows whose value it is. */
export class Misfit extends Error {
  readonly path: string
  readonly code: ErrorCode

  constructor(
    path: string,
    problem: string,
    code: ErrorCode = "INVALID_ARGUMENT",
    options?: ErrorOptions,
  ) {
    super(problem, options)
    this.path = path
    this.code = code
  }

  of(owner: string): TroupeError {
    // As the options, this passes on its own cause, if it has one.
    return new TroupeError(
      this.code,
      `Cannot send "${this.path}" of ${owner}: ${this.message}`,
      this,
    )
  }
}

/** Why `toNumber` gave NaN. */
export function numberMisfit({ path, kind, scale }: Field, value: unknown): Misfit {
  const is = `it is ${describe(value)}`
  if (kind === BOOL) return new Misfit(path, `${is}. Use true or false.`)
  if (kind === ENTITY) return new Misfit(path, `${is}. Use an entity, or undefined.`)
  if (!Number.isFinite(value)) return new Misfit(path, `${is}. Use a finite number.`)
  if (kind === INT && !Number.isInteger(value)) {
    return new Misfit(path, `${is}, and "int" holds whole numbers. Round it, or use quantized.`)
  }
  const most = kind === F32 ? 3.4e38 : MAX_INTEGER / scale
  const problem = `${is}, and its type ends at ±${most.toExponential()}. Use "f64".`
  return new Misfit(path, problem, "LIMIT_EXCEEDED")
}

/** Returns a text that is fit to send. Half an emoji arrives as U+FFFD, as UTF-8 has it. */
export function checkText({ path }: Field, value: unknown): string {
  if (typeof value !== "string") throw new Misfit(path, `it is ${describe(value)}. Use a string.`)
  if (value.length > MAX_TEXT_LENGTH) {
    const problem = `it takes more than ${MAX_TEXT_LENGTH} characters. Split it.`
    throw new Misfit(path, problem, "LIMIT_EXCEEDED")
  }
  return value
}
