// Inputs and events: records that are sent whole, each on its own.
import type { Reader, Writer } from "./bytes.js"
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
import type { Data } from "./checks.js"
import { checkData, type DataCodec, readData, type Translate, translateData } from "./data-codec.js"
import { BOOL, DATA, ENTITY, type Field, STRING } from "./layout.js"

/** One cell for each field, with the host's ids. */
export type Cells = (number | string)[]

/** How one side names entities to the other. */
export interface Outbound {
  readonly data: DataCodec
  readonly idOf: IdOf
  /** From an id in this world to the host's. */
  readonly translate: Translate
}

/** How one side finds the entities that the other names. */
export interface Inbound {
  readonly data: DataCodec
  readonly entityOf: (id: number) => object | undefined
  /** From the host's id to the one in this world. */
  readonly translate: Translate
}

/** `owner` is what an error calls the payload. */
export function toCells(
  fields: readonly Field[],
  values: Data,
  side: Outbound,
  owner: string,
): Cells {
  try {
    return fields.map((field) => {
      const value: unknown = values[field.name]
      if (field.kind === STRING) return checkText(field, value)
      if (field.kind === DATA) {
        return translateData(checkData(field, side.data.encode(field, value)), side.translate)
      }
      const cell = toNumber(field, value, side.idOf)
      if (Number.isNaN(cell)) throw numberMisfit(field, value)
      return cell
    })
  } catch (error) {
    throw error instanceof Misfit ? error.of(owner) : error
  }
}

export function fromCells(fields: readonly Field[], cells: Cells, side: Inbound): Data {
  const values: Data = {}
  fields.forEach((field, i) => (values[field.name] = fromCell(field, cells[i]!, side)))
  return values
}

export function fromCell(field: Field, cell: number | string, side: Inbound): unknown {
  if (typeof cell === "number") {
    return field.kind === ENTITY ? side.entityOf(cell) : fromNumber(field, cell)
  }
  return field.kind === DATA ? side.data.decode(field, translateData(cell, side.translate)) : cell
}

export function writeCells(out: Writer, fields: readonly Field[], cells: Cells): void {
  cells.forEach((cell, i) => {
    if (typeof cell === "string") out.text(cell)
    else writeNumber(out, fields[i]!, cell, 0)
  })
}

export function readCells(reader: Reader, fields: readonly Field[], isInput: boolean): Cells {
  return fields.map((field) => {
    if (field.kind < STRING) return readNumber(reader, field, 0)
    return field.kind === DATA ? readData(reader.text(), isInput) : reader.text()
  })
}

/** The input of a player who touches nothing. */
export function idleInput(fields: readonly Field[]): Data {
  const idle: Data = { [BOOL]: false, [STRING]: "", [ENTITY]: undefined, [DATA]: undefined }
  return Object.fromEntries(fields.map(({ name, kind }) => [name, kind in idle ? idle[kind] : 0]))
}
