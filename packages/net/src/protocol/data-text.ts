// "data" travels as JSON in the notation of a save, where `{"$ref":7}` is the host's entity 7.
import { isObject } from "@troupe-ecs/core/internal"
import { malformed } from "./bytes.js"
import { checkText, Misfit } from "./cells.js"
import type { Field } from "./layout.js"
import { MAX_DEPTH, MAX_TEXT_LENGTH } from "./limits.js"
import type { Data } from "./types.js"

/** Inside a JSON string the quotes would be escaped, so this finds only real references. */
const REFERENCE = /\{"\$ref":(\d+)\}/g
const MISSING = { $undefined: true }

/** The JSON of `undefined`. */
export const NO_DATA = /* @__PURE__ */ JSON.stringify(MISSING)

/** Returns JSON that is fit to send. */
export function checkData(field: Field, json: string): string {
  if (!nestsTooDeep(checkText(field, json))) return json
  throw new Misfit(field.path, `it nests deeper than ${MAX_DEPTH}. Flatten it.`, "LIMIT_EXCEEDED")
}

/**
 * The JSON of what a client may send: plain data and entities. `idOf` gives 0 for an entity that the
 * other side does not know, and nothing for other objects.
 */
export function plainJson(
  field: Field,
  root: unknown,
  idOf: (value: object) => number | undefined,
): string {
  let parts = 0
  function write(value: unknown, depth: number): unknown {
    // The count ends a walk through a graph, which has far more paths than objects.
    if (++parts > MAX_TEXT_LENGTH || depth > MAX_DEPTH) {
      throw new Misfit(field.path, "it is too large or too deep. Send less.", "LIMIT_EXCEEDED")
    }
    if (value === undefined) return MISSING
    if (value === null || typeof value === "string" || typeof value === "boolean") return value
    if (Number.isFinite(value)) return value
    if (isObject(value)) {
      const id = idOf(value)
      if (id !== undefined) return id > 0 ? { $ref: id } : MISSING
      if (Array.isArray(value)) return Array.from(value, (item) => write(item, depth + 1))
      if (Object.getPrototypeOf(value) === Object.prototype) {
        const entries = Object.entries(value)
        return Object.fromEntries(
          entries.map(([key, part]) => [key.replace(/^\$/, "$$$$"), write(part, depth + 1)]),
        )
      }
    }
    throw new Misfit(field.path, "a client sends only JSON data and entities.")
  }
  return checkData(field, JSON.stringify(write(root, 0)))
}

/** Returns JSON from the other side in its shortest form, which the searches here rely on. */
export function readData(text: string): string {
  return JSON.stringify(parseUntrusted(text))
}

/** `readData` for a client's, which may hold only what `plainJson` writes. */
export function readClientData(text: string): string {
  const data = parseUntrusted(text)
  if (!isPlain(data)) throw malformed("its data is not plain")
  return JSON.stringify(data)
}

function parseUntrusted(text: string): unknown {
  if (nestsTooDeep(text)) throw malformed("its data nests too deep")
  try {
    return JSON.parse(text)
  } catch {
    throw malformed("its data is not JSON")
  }
}

function isPlain(data: unknown): boolean {
  if (!isObject(data)) return typeof data !== "number" || Number.isFinite(data)
  const entries = Object.entries(data)
  return entries.every(([key, value]) => {
    if (!/^\$(?!\$)/.test(key)) return isPlain(value)
    if (entries.length > 1) return false
    return key === "$ref" ? Number.isSafeInteger(value) : key === "$undefined" && value === true
  })
}

/** The ids that the JSON refers to. */
export function referencesIn(json: string): number[] {
  return Array.from(json.matchAll(REFERENCE), (match) => Number(match[1]))
}

/**
 * Parses JSON, and changes its ids. As in a save, an entity for which `translate` gives 0 is
 * `undefined`, and is left out of a Set or Map.
 */
export function parseData(json: string, translate: (id: number) => number): unknown {
  if (!json.includes('"$ref"')) return JSON.parse(json)
  return JSON.parse(json, (key, value: Data) => {
    if (Array.isArray(value)) {
      if (key === "$set") return value.filter((item) => item !== MISSING)
      if (key !== "$map") return value
      return value.filter((pair) => !(Array.isArray(pair) && pair.includes(MISSING)))
    }
    if (typeof value?.$ref !== "number") return value
    const id = translate(value.$ref)
    return id > 0 ? { $ref: id } : MISSING
  })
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
