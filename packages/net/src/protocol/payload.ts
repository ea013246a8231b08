// Inputs, commands and events: records that are sent whole, each on its own.
import { TroupeError } from "@troupe-ecs/core"
import { isObject, PlainDecoder, type registryFor, wrong } from "@troupe-ecs/core/internal"
import { malformed, type Reader, type Writer } from "./bytes.js"
import {
  checkText,
  fromNumber,
  type IdOf,
  Misfit,
  numberMisfit,
  readNumber,
  toNumber,
  writeNumber,
} from "./cells.js"
import { parseData, readData } from "./data-text.js"
import { BOOL, DATA, ENTITY, type Field, STRING } from "./layout.js"
import type { Data } from "./types.js"

/** One cell for each field, with the host's ids. */
export type Cells = (number | string)[]

/** What a world's schema knows, or the little that holds without one. */
export type Registry = ReturnType<typeof registryFor>

/** The part of that which reading needs. */
export type Definitions = Pick<Registry, "values" | "receiver"> &
  Partial<Pick<Registry, "hierarchy">>

/** How one side names entities to the other, and writes `"data"`. */
export interface Outbound {
  readonly idOf: IdOf
  readonly toJson: (field: Field, value: unknown) => string
}

/** How one side finds the entities that the other names, and reads `"data"`. */
export interface Inbound {
  readonly entityOf: (id: number) => object | undefined
  /** Asked at each use, since the schema may be made later. */
  readonly registry: () => Definitions
}

/** Refuses what cannot be the payload of an event or a command. */
export function expectPayload(name: string, payload: unknown): asserts payload is Data {
  if (!isObject(payload)) throw wrong(`the payload of "${name}"`, payload, "an object")
}

/** A payload with a value for each field. */
export function payloadOf(
  fields: readonly Field[],
  valueOf: (field: Field, index: number) => unknown,
): Data {
  const payload: Data = {}
  fields.forEach((field, i) => {
    const record: Data = field.holder === undefined ? payload : (payload[field.holder] ??= {})
    record[field.name] = valueOf(field, i)
  })
  return payload
}

/** A field's value in a payload. */
export function partOf(payload: Data, { holder, name }: Field): unknown {
  return holder === undefined ? payload[name] : payload[holder]?.[name]
}

/** A payload's fields as they are now, since a vector in it may be an entity's own. */
export function copyPayload(fields: readonly Field[], payload: Data): Data {
  return payloadOf(fields, (field) => partOf(payload, field))
}

/** `owner` is what an error calls the payload. */
export function toCells(
  fields: readonly Field[],
  values: Data,
  side: Outbound,
  owner: string,
): Cells {
  try {
    return fields.map((field) => toCell(field, partOf(values, field), side))
  } catch (error) {
    throw error instanceof Misfit ? error.of(owner) : error
  }
}

/** Throws a `Misfit` if the field cannot hold the value. */
export function toCell(field: Field, value: unknown, side: Outbound): number | string {
  if (field.kind === STRING) return checkText(field, value)
  if (field.kind === DATA) return side.toJson(field, value)
  const cell = toNumber(field, value, side.idOf)
  if (Number.isNaN(cell)) throw numberMisfit(field, value)
  return cell
}

/** The record that the cells stand for. */
export function fromCells(fields: readonly Field[], cells: Cells, side: Inbound): Data {
  return payloadOf(fields, (field, i) => fromCell(field, cells[i]!, side))
}

/** The value that one cell stands for. */
export function fromCell(field: Field, cell: number | string, side: Inbound): unknown {
  if (typeof cell === "number") {
    return field.kind === ENTITY ? side.entityOf(cell) : fromNumber(field, cell)
  }
  if (field.kind === STRING) return cell
  const { receiver, values } = side.registry()
  const data = parseData(cell, (id) => (side.entityOf(id) ? id : 0))
  try {
    if (receiver) return receiver.decode(data, side.entityOf, field.component)
    return new PlainDecoder(values, (id) => side.entityOf(id) ?? null).single(data)
  } catch (error) {
    const isGames = error instanceof TroupeError && error.code !== "INVALID_SAVE"
    throw isGames ? error : malformed("its data is not what a save holds")
  }
}

export function writeCells(out: Writer, fields: readonly Field[], cells: Cells): void {
  cells.forEach((cell, i) => {
    if (typeof cell === "string") out.text(cell)
    else writeNumber(out, fields[i]!, cell, 0)
  })
}

export function readCells(reader: Reader, fields: readonly Field[], read = readData): Cells {
  return fields.map((field) => {
    if (field.kind < STRING) return readNumber(reader, field, 0)
    return field.kind === DATA ? read(reader.text()) : reader.text()
  })
}

const IDLE: Data = { [BOOL]: false, [STRING]: "", [ENTITY]: undefined, [DATA]: undefined }

/** The input of a player who touches nothing, or only what `given` has. */
export function idleInput(fields: readonly Field[], given: Data = {}): Data {
  return payloadOf(fields, (field) => {
    const record: unknown = (field.holder && given[field.holder]) ?? {}
    if (!isObject(record) || Array.isArray(record)) {
      throw wrong(`"input.${field.holder}"`, record, "an object with its fields")
    }
    const value = partOf(given, field)
    if (value !== undefined) return value
    return field.kind in IDLE ? IDLE[field.kind] : 0
  })
}
