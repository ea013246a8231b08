// A protocol as both sides work with it: each field with its kind and its place.
import { TroupeError } from "@troupe-ecs/core"
import { describe, isObject } from "@troupe-ecs/core/internal"
import { hashOf } from "./hash.js"
import type { Data, Move, Protocol } from "./types.js"

// In this order, so that a comparison tells fractions (up to F64) and texts (from STRING) apart.
export const QUANTIZED = 0
export const F32 = 1
export const F64 = 2
export const INT = 3
export const BOOL = 4
export const ENTITY = 5
export const STRING = 6
export const DATA = 7

/** The key under which `ownerOnly` holds its type. Two copies of this package agree on it. */
export const OWNER_ONLY = Symbol.for("troupe.ownerOnly")

export const KINDS: Data = {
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
  /** In an input, an event or a command, the key of the inner record that holds it, if one does. */
  readonly holder?: string
  /** How errors name it, such as `position.x`. */
  readonly path: string
  /** The component that it is all of, whose definition in the schema then applies to it. */
  readonly component: string | undefined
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
  /** Whether only its entity's owner gets it. */
  readonly isPrivate: boolean
  /** 2 or 3 if its fields are x, y and maybe z, quantized alike. These take a shorter path. */
  readonly axes: number
  /** For those, the steps in 1. */
  readonly scale: number
  /** Whether it can hold a reference to an entity. */
  readonly refers: boolean
  readonly hasData: boolean
  /** The place among an entity's numbers that is 1 while it has it. Its own come just before. */
  readonly cell: number
  /** The range of its codes. Code 0 is no component's, and stands for an entity without any. */
  readonly code: number
  readonly endCode: number
}

/** An event or a command. */
export interface MessageLayout {
  readonly name: string
  readonly index: number
  readonly fields: readonly Field[]
}

/** It takes the protocol as sound: `expectProtocol` has said so, on the host at the least. */
export class Layout {
  readonly components: Component[] = []
  /** Those that every player gets. */
  readonly public: readonly Component[]
  readonly input: readonly Field[]
  readonly events: readonly MessageLayout[]
  readonly commands: readonly MessageLayout[]
  readonly control: Protocol["control"]
  readonly moves: readonly [component: string, move: Move][]
  /** How many numbers and texts describe one entity. */
  numbers = 0
  texts = 0

  constructor(protocol: Protocol) {
    this.control = protocol.control
    this.moves = Object.entries(protocol.moves as Data)

    for (const [name, type] of Object.entries(protocol.components)) this.#add(name, type)
    this.public = this.components.filter(({ isPrivate }) => !isPrivate)
    this.input = payloadFieldsOf(protocol.input, "input")
    this.events = messagesOf(protocol.events)
    this.commands = messagesOf(protocol.commands)
  }

  /** Whether a component of this name is sent. */
  readonly has = (name: PropertyKey): boolean => this.components.some((each) => each.name === name)

  /** The numbers of an entity without components. */
  blankRow(): number[] {
    // oxlint-disable-next-line no-new-array -- several times faster than Array.from
    return new Array<number>(this.numbers).fill(0)
  }

  /** A hash of all that decides the meaning of the bytes. */
  fingerprint(): number {
    return hashOf(JSON.stringify([this.components, this.input, this.events, this.commands]))
  }

  #add(name: string, given: unknown): void {
    const isPrivate = isObject(given) && OWNER_ONLY in given
    const type = isPrivate ? given[OWNER_ONLY] : given
    const isRecord = isRecordType(type)
    const place = (kind: number): number => (kind >= STRING ? this.texts++ : this.numbers++)
    let fields: Field[] = []
    if (isRecord) fields = fieldsOf(type, name, place)
    else if (type !== "tag") fields = [{ ...fieldOf(name, name, type, place), component: name }]

    const hasData = fields.some(({ kind }) => kind === DATA)
    const refers = hasData || fields.some(({ kind }) => kind === ENTITY)
    const code = this.components.at(-1)?.endCode ?? 1
    const endCode = code + SET + 2 ** fields.length
    const scale = fields[0]?.scale ?? 1
    const isAxis = (field: Field, i: number): boolean =>
      field.name === "xyz"[i] && field.kind === QUANTIZED && field.scale === scale
    const axes = fields.length > 1 && fields.every(isAxis) && endCode < 2 ** 28 ? fields.length : 0
    const cell = this.numbers++
    this.components.push({
      name,
      fields,
      isRecord,
      isPrivate,
      axes,
      scale,
      refers,
      hasData,
      cell,
      code,
      endCode,
    })
  }
}

/** The event, command or component of this name. `kind` is what an error calls it. */
export function named<T extends { name: string }>(
  all: readonly T[],
  name: unknown,
  kind: string,
): T {
  const found = all.find((each) => each.name === name)
  if (found) return found
  const known = all.map((each) => each.name).join(", ") || "none"
  const message = `The protocol has no ${kind} ${describe(name)}. It has: ${known}.`
  throw new TroupeError("UNKNOWN_NAME", message)
}

export function isQuantized(type: unknown): type is { step: number } {
  const step = isObject(type) ? (type as Data).step : undefined
  return Number.isFinite(step) && step > 0
}

export function isRecordType(type: unknown): type is Data {
  return isObject(type) && !isQuantized(type)
}

function messagesOf(types: Data): MessageLayout[] {
  return Object.entries(types).map(([name, fields], index) => {
    return { name, index, fields: payloadFieldsOf(fields, name) }
  })
}

/** The fields of an inner record, such as a vector, stand in line with the others. */
function payloadFieldsOf(types: Data, owner: string): Field[] {
  return Object.entries(types).flatMap(([name, type]) => {
    if (!isRecordType(type)) return fieldsOf({ [name]: type }, owner)
    return fieldsOf(type, `${owner}.${name}`).map((field) => ({ ...field, holder: name }))
  })
}

function fieldsOf(types: Data, owner: string, place = (_kind: number) => 0): Field[] {
  return Object.entries(types).map(([name, type]) => fieldOf(name, `${owner}.${name}`, type, place))
}

function fieldOf(name: string, path: string, type: any, place: (kind: number) => number): Field {
  const kind = isQuantized(type) ? QUANTIZED : KINDS[type]
  const scale = kind === QUANTIZED ? 1 / type.step : 1
  return { name, path, component: undefined, kind, scale, cell: place(kind) }
}
