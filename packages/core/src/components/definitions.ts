// Checks the definitions given to `createSchema`, and puts them in the form that the rest uses.
import { describe, expectOptions, isObject, wrong } from "../support/arguments.js"
import { ClassFields, type Constructor } from "../values/classes.js"
import { assign } from "../values/merge.js"
import type { ValueRules } from "../values/rules.js"
import { formatCycle, inOrder } from "../support/order.js"
import { isRecord } from "../values/kinds.js"
import { type Data, isName, type Key, keysOf, quote, toKey } from "../values/properties.js"
import { type ErrorCode, TroupeError } from "../kernel/index.js"
import { suggest } from "../support/suggest.js"
import type { ComponentDefinition } from "./types.js"

/** `class` has become `create` and `encode`, and `requires` holds keys. */
export interface Definition extends Omit<ComponentDefinition, "class" | "requires"> {
  requires: readonly Key[]
  /** Takes the place of `create` for what `encode` gave, which is whole and must not be merged. */
  revive?: (data: unknown) => unknown
  /** For a `class`: how its instances are made, read and written. */
  fields?: ClassFields
}

const FUNCTIONS = ["create", "class", "clone", "encode", "reset", "onAdd", "onRemove"]
const FLAGS = ["transient", "shared"] as const
const OPTIONS = ["defaults", "requires", ...FLAGS, ...FUNCTIONS]

export function invalid(
  subject: string,
  problem: string,
  code: ErrorCode = "INVALID_DEFINITION",
): TroupeError {
  return new TroupeError(code, `${subject} ${problem}`)
}

export function readDefinitions(given: unknown, values: ValueRules): Map<Key, Definition> {
  if (!isObject(given) || Array.isArray(given)) {
    throw wrong("the components", given, "an object with a definition for each name")
  }
  const definitions = new Map<Key, Definition>()
  for (const key of keysOf(given)) {
    const options = (given as Data)[key]
    if (options !== undefined) definitions.set(key, readDefinition(key, options, values))
  }
  checkRequirements(definitions)
  return definitions
}

function readDefinition(key: Key, options: unknown, values: ValueRules): Definition {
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
  for (const name of FLAGS) {
    if (typeof (rest[name] ?? false) === "boolean") continue
    throw invalid(subject, `has ${describe(rest[name])} as "${name}". Pass true or false.`)
  }
  if (rest.shared && rest.clone) throw invalid(subject, 'has both "shared" and "clone". Keep one.')

  const definition: Definition = { ...rest, requires: requires.map(toKey) }
  if (Class) {
    if (rest.create) throw invalid(subject, 'has both "class" and "create". Keep one.')
    if (!hasFields(Class)) {
      throw invalid(
        subject,
        'has a "class" whose contents are not fields. Use "defaults" or "create".',
      )
    }
    describeClass(definition, Class, values)
  }
  for (const name of ["encode", "reset"] as const) {
    if (!definition[name] || definition.create) continue
    throw invalid(subject, `has "${name}" but nothing that makes its value. Add "create".`)
  }
  return definition
}

function describeClass(definition: Definition, Class: Constructor, values: ValueRules): void {
  const fields = (definition.fields = new ClassFields(Class))
  definition.create = (input = {}) => assign(fields.shell(), expectFields(input), values)
  if (definition.encode) return
  definition.encode = (value) => {
    if (isRecord(value)) return { ...value }
    if (Object.getPrototypeOf(value) === Class.prototype) return fields.toRecord(value)
    throw new Error('The value is not of the "class" in the schema. Use "create" and "encode".')
  }
  definition.revive = (data) => fields.fromRecord(expectFields(data))
}

function expectFields(input: unknown): Data {
  if (isRecord(input)) return input
  throw wrong("the input of a class", input, "an object of its fields")
}

/** The contents of a built-in are not fields, and a copy by fields would lose them. */
function hasFields(Class: Constructor): boolean {
  const typedArray = Object.getPrototypeOf(Int8Array)
  return ![Map, Set, Date, Array, RegExp, ArrayBuffer, DataView, typedArray].some(
    (base) => base === Class || Class.prototype instanceof base,
  )
}

/** Checks the `classes` option. */
export function readClasses(given: unknown = {}): ClassFields[] {
  if (!isObject(given) || Array.isArray(given)) {
    throw wrong('"classes"', given, "an object with a class for each name, such as { Vector3 }")
  }
  return Object.entries(given).map(([name, Class]) => {
    const subject = `The class ${quote(name)}`
    if (typeof Class !== "function" || !isObject(Class.prototype)) {
      throw invalid(subject, `is ${describe(Class)}. Pass the class itself.`)
    }
    if (Class === Object || !hasFields(Class)) {
      throw invalid(subject, 'is built in, or has contents that are not fields. Use "create".')
    }
    return new ClassFields(Class, name)
  })
}

function checkRequirements(definitions: Map<Key, Definition>): void {
  const needsOf = (key: Key): readonly Key[] => {
    const { requires } = definitions.get(key)!
    const need = requires.find((each) => !definitions.has(each))
    if (need === undefined) return requires
    const fix = suggest(String(need), definitions.keys()) || " Define it."
    const problem = `requires ${quote(need)}, which the schema does not define.${fix}`
    throw invalid(`The component ${quote(key)}`, problem, "UNKNOWN_NAME")
  }
  inOrder(definitions.keys(), needsOf, (ring) => {
    const problem = `requires itself: ${formatCycle(ring.map(quote))}. Remove one of these requirements.`
    return invalid(`The component ${quote(ring[0]!)}`, problem, "CYCLE")
  })
}
