// A protocol as both sides work with it: each field with its kind and its place.
import { TroupeError } from "@troupe-ecs/core"
import { type Data, describe, expectFunction, isObject, messageOf, wrong } from "./checks.js"
import { MAX_FIELDS } from "./limits.js"
import type { Protocol } from "./types.js"

// In this order, so that a comparison tells fractions (up to F64) and texts (from STRING) apart.
export const QUANTIZED = 0
export const F32 = 1
export const F64 = 2
export const INT = 3
export const BOOL = 4
export const ENTITY = 5
export const STRING = 6
export const DATA = 7

const KINDS: Data = {
  f32: F32,
  f64: F64,
  int: INT,
  bool: BOOL,
  entity: ENTITY,
  string: STRING,
  data: DATA,
}

export interface Field {
  /** Its key in the record, or the component's name if it is the whole component. */
  readonly name: string
  /** How errors name it, such as `position.x`. */
  readonly path: string
  readonly kind: number
  /** The steps in 1, for a quantized number. */
  readonly scale: number
  /** Its place among an entity's numbers, or for a text, among its texts. */
  readonly cell: number
}

// What a record on the wire does to a component, counted from the component's `code`.
export const REMOVE = 0
/** All its fields follow. Above this comes a mask of fields, whose changes follow. */
export const SET = 1

export interface Component {
  readonly name: string
  /** None for a tag. */
  readonly fields: readonly Field[]
  readonly isRecord: boolean
  /** 2 or 3 if its fields are x, y and maybe z, quantized alike. These take a shorter path. */
  readonly axes: number
  /** For those, the steps in 1. */
  readonly scale: number
  /** Whether it can hold a reference to an entity. */
  readonly refers: boolean
  /** The place among an entity's numbers that is 1 while it has it. Its own come just before. */
  readonly cell: number
  /** The range of its codes. Code 0 is no component's, and stands for an entity without any. */
  readonly code: number
  readonly endCode: number
}

export interface EventLayout {
  readonly name: string
  readonly index: number
  readonly fields: readonly Field[]
}

export class Layout {
  readonly components: Component[] = []
  readonly input: readonly Field[]
  readonly events: readonly EventLayout[]
  readonly control: Protocol["control"]
  readonly hasData: boolean
  /** How many numbers and texts describe one entity. */
  numbers = 0
  texts = 0

  constructor(protocol: Protocol) {
    if (!isObject(protocol) || !("input" in protocol && "events" in protocol)) {
      throw wrong("the protocol", protocol, "what defineProtocol returned")
    }
    if (protocol.control !== undefined) expectFunction(protocol.control, '"control"')
    this.control = protocol.control && blaming(protocol.control)

    const place = (kind: number): number => (kind >= STRING ? this.texts++ : this.numbers++)
    let code = 1
    for (const [name, type] of entriesOf(protocol.components, "components")) {
      const isRecord = isObject(type) && !isQuantized(type)
      let fields: Field[] = []
      if (isRecord) fields = fieldsOf(type, name, place)
      else if (type !== "tag") fields = [fieldOf(name, name, type, place)]
      const refers = fields.some(({ kind }) => kind === ENTITY || kind === DATA)
      const endCode = code + SET + 2 ** fields.length
      const scale = fields[0]?.scale ?? 1
      const isAxis = (field: Field, i: number): boolean =>
        field.name === "xyz"[i] && field.kind === QUANTIZED && field.scale === scale
      const axes =
        fields.length > 1 && fields.every(isAxis) && endCode < 2 ** 28 ? fields.length : 0
      const cell = this.numbers++
      this.components.push({ name, fields, isRecord, axes, scale, refers, cell, code, endCode })
      code = endCode
    }
    if (this.components.length === 0) throw invalid("components", "is empty. Name at least one.")
    this.input = fieldsOf(protocol.input, "input")
    this.events = entriesOf(protocol.events, "events").map(([name, fields], index) => {
      return { name, index, fields: fieldsOf(fields, name) }
    })
    const records = [...this.components, ...this.events, { fields: this.input }]
    this.hasData = records.some(({ fields }) => fields.some(({ kind }) => kind === DATA))
  }

  event(name: string): EventLayout {
    const event = this.events.find((each) => each.name === name)
    if (event) return event
    const known = this.events.map((each) => each.name).join(", ") || "none"
    const message = `The protocol has no event ${describe(name)}. It has: ${known}.`
    throw new TroupeError("UNKNOWN_NAME", message)
  }

  /** A hash (FNV-1a) of all that decides the meaning of the bytes. */
  fingerprint(): number {
    let hash = 0x811c9dc5
    for (const character of JSON.stringify([this.components, this.input, this.events])) {
      hash = Math.imul(hash ^ character.codePointAt(0)!, 0x01000193)
    }
    return hash >>> 0
  }
}

/** The schedule would name only the system that called it, which is not the game's. */
function blaming(control: NonNullable<Protocol["control"]>): typeof control {
  return (...args) => {
    try {
      control(...args)
    } catch (cause) {
      const message = `The protocol's "control" threw: ${messageOf(cause)}`
      throw new TroupeError("SYSTEM_FAILED", message, { cause })
    }
  }
}

function fieldsOf(types: unknown, owner: string, place = (_kind: number) => 0): Field[] {
  const entries = entriesOf(types, owner)
  if (entries.length > MAX_FIELDS) {
    throw invalid(owner, `has more than ${MAX_FIELDS} fields. Split it, or make it "data".`)
  }
  return entries.map(([name, type]) => fieldOf(name, `${owner}.${name}`, type, place))
}

function fieldOf(name: string, path: string, type: any, place: (kind: number) => number): Field {
  if (isQuantized(type)) {
    return { name, path, kind: QUANTIZED, scale: 1 / type.step, cell: place(QUANTIZED) }
  }
  if (typeof type === "string" && Object.hasOwn(KINDS, type)) {
    return { name, path, kind: KINDS[type], scale: 1, cell: place(KINDS[type]) }
  }
  const names = Object.keys(KINDS).map(describe).join(", ")
  const fix = isObject(type) ? 'Records do not nest: use "data".' : `Use quantized(step), ${names}.`
  throw invalid(path, `is ${describe(type)}. ${fix}`)
}

function isQuantized(type: unknown): type is { step: number } {
  return isObject(type) && Number.isFinite(type.step) && type.step > 0
}

function entriesOf(types: unknown, owner: string): [string, unknown][] {
  if (!isObject(types) || Array.isArray(types) || isQuantized(types)) {
    throw invalid(owner, `is ${describe(types)}. Use an object of names and types.`)
  }
  for (const name of Reflect.ownKeys(types)) {
    if (typeof name === "string" && !(name in Object.prototype)) continue
    throw invalid(owner, `has the name ${describe(name)}, which cannot be sent. Choose another.`)
  }
  return Object.entries(types)
}

function invalid(path: string, problem: string): TroupeError {
  return new TroupeError("INVALID_DEFINITION", `In the protocol, "${path}" ${problem}`)
}
