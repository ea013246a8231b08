// "data" travels as JSON in the notation of a save, where `{"$ref":7}` is the host's entity 7.
import { createSchema, type Schema, TroupeError, type World } from "@troupe-ecs/core"
import { malformed } from "./bytes.js"
import { checkText, Misfit } from "./cells.js"
import { isObject, messageOf } from "./checks.js"
import type { Field, Layout } from "./layout.js"
import { MAX_DEPTH } from "./limits.js"

/** Inside a JSON string the quotes would be escaped, so this finds only real references. */
const REFERENCE = /\{"\$ref":(\d+)\}/g
/** The name under which the schema sees a value that is no component. */
const FIELD = "(field)"
const FIELD_PATH = '["(field)"]'

/** Gives the id on this side for one on the other, or 0 if there is no such entity here. */
export type Translate = (id: number) => number

export class DataCodec {
  /** Stops listening to the world. */
  readonly stop: () => void
  readonly #world: World
  readonly #departed = new WeakSet<object>()
  /** To a save, a removed entity is data like any other, and would be sent with all its components. */
  readonly #isGone = (value: object): boolean =>
    this.#departed.has(value) && this.#world.id(value) === undefined
  #schema: Schema | undefined

  constructor(world: World, schema: Schema | undefined, { hasData }: Layout) {
    this.#world = world
    this.#schema = schema
    this.stop = hasData ? world.onEntityRemoved.subscribe((e) => this.#departed.add(e)) : () => {}
  }

  /** The JSON of a value, with this world's ids. */
  encode(field: Field, given: unknown): string {
    const omit = this.#isGone
    const value = isObject(given) && omit(given) ? undefined : given
    let encoded
    try {
      encoded = Object.values(this.#open().encode({ [keyOf(field)]: value }, { omit }))
    } catch (cause) {
      const code = cause instanceof TroupeError ? cause.code : "UNSAVABLE"
      const problem = messageOf(cause).replace(
        /^Cannot save (.*?) of an entity outside the world:/,
        "at $1,",
      )
      throw new Misfit(field.path, problem.replace(FIELD_PATH, field.path), code, cause)
    }
    if (encoded.length === 0 && value !== undefined && keyOf(field) !== FIELD) {
      throw new Misfit(
        field.path,
        "saves leave it out. Give it a type other than data.",
        "UNSAVABLE",
      )
    }
    return encoded.length > 0 ? JSON.stringify(encoded[0]) : '{"$undefined":true}'
  }

  decode(field: Field, json: string): unknown {
    const key = keyOf(field)
    try {
      return this.#open().decode({ [key.replace(/^\$/, "$$$$")]: JSON.parse(json) })[key]
    } catch (error) {
      const isDamaged = error instanceof TroupeError && error.code === "INVALID_SAVE"
      throw isDamaged ? malformed("its data is not what a save holds") : error
    }
  }

  #open(): Schema {
    return (this.#schema ??= createSchema(this.#world))
  }
}

/** A whole component goes under its own name, so that its definition in the schema applies. */
function keyOf({ name, path }: Field): string {
  return name === path ? name : FIELD
}

/** Returns JSON that is fit to send. */
export function checkData(field: Field, json: string): string {
  if (!nestsTooDeep(checkText(field, json))) return json
  throw new Misfit(field.path, `it nests deeper than ${MAX_DEPTH}. Flatten it.`, "LIMIT_EXCEEDED")
}

/** Returns JSON from the other side in its shortest form, which the searches here rely on. */
export function readData(text: string, isInput: boolean): string {
  if (nestsTooDeep(text)) throw malformed("its data nests too deep")
  let data: unknown
  try {
    data = JSON.parse(text)
  } catch {
    throw malformed("its data is not JSON")
  }
  if (isInput && !isPlain(data)) throw malformed("the data of an input is not plain")
  return JSON.stringify(data)
}

/** Whether parsed JSON has only finite numbers, and no marker that makes anything but a reference. */
export function isPlain(data: unknown): boolean {
  if (!isObject(data)) return typeof data !== "number" || Number.isFinite(data)
  return Object.keys(data).every(
    (key) => !/^\$(?!\$|ref$|undefined$)/.test(key) && isPlain(data[key]),
  )
}

export function referencesIn(json: string): number[] {
  return Array.from(json.matchAll(REFERENCE), (match) => Number(match[1]))
}

/** Changes the ids. As in a save, a missing entity is `undefined`, and is left out of a Set or Map. */
export function translateData(json: string, translate: Translate): string {
  if (!json.includes('"$ref"')) return json
  const missing = { $undefined: true }
  const data: unknown = JSON.parse(json, (key, value) => {
    if (Array.isArray(value)) {
      if (key === "$set") return value.filter((item) => item !== missing)
      if (key !== "$map") return value
      return value.filter((pair) => !(Array.isArray(pair) && pair.includes(missing)))
    }
    if (!isObject(value) || !("$ref" in value)) return value
    const id = translate(value.$ref)
    return id > 0 ? { $ref: id } : missing
  })
  return JSON.stringify(data)
}

/** Looks at the text, so that no parser meets a depth that could exhaust the stack. */
function nestsTooDeep(json: string): boolean {
  let depth = 0
  for (let i = 0, quoted = false; i < json.length; i++) {
    const character = json[i]
    if (character === "\\") i++
    else if (character === '"') quoted = !quoted
    else if (quoted) continue
    else if (character === "]" || character === "}") depth--
    else if ((character === "[" || character === "{") && ++depth > MAX_DEPTH) return true
  }
  return false
}
