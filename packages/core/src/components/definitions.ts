// Checks the definitions given to `createSchema`, and puts them in the form that the rest uses.
import { describe, expectOptions, isObject, wrong } from "../support/arguments.js"
import { assign, type IsEntity } from "../values/copy.js"
import { isRecord } from "../values/kinds.js"
import { type Data, isName, type Key, keysOf, quote, set, toKey } from "../values/properties.js"
import { type ErrorCode, TroupeError } from "../kernel/index.js"
import { suggest } from "../support/suggest.js"
import type { ComponentDefinition } from "./types.js"

/** `class` has become `create` and `encode`, and `requires` holds indirect needs too, deepest first. */
export interface Definition extends Omit<ComponentDefinition, "class" | "requires"> {
  requires: readonly Key[]
  /** Takes the place of `create` for what `encode` gave, which is whole and must not be merged. */
  revive?: (data: unknown) => unknown
  /** For a `class`: an instance as it starts, whose fields are as good as defaults. */
  blank?: () => object
}

const FUNCTIONS = ["create", "class", "clone", "encode", "reset", "onAdd", "onRemove"]
const OPTIONS = ["defaults", "requires", "transient", ...FUNCTIONS]

export function invalid(
  subject: string,
  problem: string,
  code: ErrorCode = "INVALID_DEFINITION",
): TroupeError {
  return new TroupeError(code, `${subject} ${problem}`)
}

export function readDefinitions(given: unknown, isEntity: IsEntity): Map<Key, Definition> {
  if (!isObject(given) || Array.isArray(given)) {
    throw wrong("the components", given, "an object with a definition for each name")
  }
  const definitions = new Map<Key, Definition>()
  for (const key of keysOf(given)) {
    const options = (given as Data)[key]
    if (options !== undefined) definitions.set(key, readDefinition(key, options, isEntity))
  }
  closeRequirements(definitions)
  return definitions
}

function readDefinition(key: Key, options: unknown, isEntity: IsEntity): Definition {
  const subject = `The component ${quote(key)}`
  if (!isRecord(options)) {
    throw invalid(subject, `is defined as ${describe(options)}. Write { defaults } or { create }.`)
  }
  expectOptions(options, subject, OPTIONS, "INVALID_DEFINITION")
  for (const name of FUNCTIONS) {
    if (options[name] === undefined || typeof options[name] === "function") continue
    throw invalid(subject, `has ${describe(options[name])} as "${name}". Pass a function.`)
  }
  const { class: Class, requires = [], ...rest } = options as ComponentDefinition
  if (!Array.isArray(requires) || !requires.every(isName)) {
    throw invalid(subject, `has ${describe(requires)} as "requires". Pass an array of names.`)
  }
  if (typeof (rest.transient ?? false) !== "boolean") {
    throw invalid(subject, `has ${describe(rest.transient)} as "transient". Pass true or false.`)
  }

  const definition: Definition = { ...rest, requires: requires.map(toKey) }
  if (Class) {
    if (rest.create) throw invalid(subject, 'has both "class" and "create". Keep one.')
    if ([Map, Set, Date, Array].some((base) => base === Class || Class.prototype instanceof base)) {
      throw invalid(
        subject,
        'has a "class" whose contents are not fields. Use "defaults" or "create".',
      )
    }
    describeClass(definition, Class, isEntity)
  }
  for (const name of ["encode", "reset"] as const) {
    if (!definition[name] || definition.create) continue
    throw invalid(subject, `has "${name}" but nothing that makes its value. Add "create".`)
  }
  return definition
}

function describeClass(definition: Definition, Class: new () => Data, isEntity: IsEntity): void {
  const toFields = (input: unknown): Data => {
    if (isRecord(input)) return input
    throw wrong("the input of a class", input, "an object of its fields")
  }
  definition.blank = () => new Class()
  definition.create = (input = {}) => assign(new Class(), toFields(input), isEntity)
  if (definition.encode) return
  definition.encode = (value) => {
    if (isRecord(value) || Object.getPrototypeOf(value) === Class.prototype) return { ...value }
    throw new Error('The value is not of the "class" in the schema. Use "create" and "encode".')
  }
  definition.revive = (data) => {
    const [value, fields] = [new Class(), toFields(data)]
    for (const key of keysOf(fields)) set(value, key, fields[key])
    return value
  }
}

function closeRequirements(definitions: Map<Key, Definition>): void {
  const closed = new Set<Key>()
  const close = (key: Key, path: Key[]): readonly Key[] => {
    const definition = definitions.get(key)!
    if (closed.has(key)) return definition.requires
    const subject = `The component ${quote(key)}`
    if (path.includes(key)) {
      const cycle = [...path.slice(path.indexOf(key)), key].map(quote).join(" → ")
      throw invalid(
        subject,
        `requires itself: ${cycle}. Remove one of these requirements.`,
        "CYCLE",
      )
    }
    const all = definition.requires.flatMap((need) => {
      if (definitions.has(need)) return [...close(need, [...path, key]), need]
      const fix = suggest(String(need), Array.from(definitions.keys(), String)) || " Define it."
      throw invalid(
        subject,
        `requires ${quote(need)}, which the schema does not define.${fix}`,
        "UNKNOWN_NAME",
      )
    })
    closed.add(key)
    return (definition.requires = [...new Set(all)])
  }
  for (const key of definitions.keys()) close(key, [])
}
