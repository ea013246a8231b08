// The checks on how a protocol and a schedule are written. A host always makes them, and admits only
// replicas that have the same, so a client's production build leaves them out.
import { type Schedule, TroupeError } from "@troupe-ecs/core"
import {
  describe,
  expectFunction,
  expectSchedule,
  isObject,
  wrong,
} from "@troupe-ecs/core/internal"
import { isQuantized, isRecordType, KINDS, OWNER_ONLY } from "./layout.js"
import { MAX_FIELDS } from "./limits.js"
import type { Protocol } from "./types.js"

/** Refuses all but a schedule with a fixed step. */
export function expectFixedStep(schedule: Schedule): void {
  expectSchedule(schedule)
  if (schedule.fixedStep !== undefined) return
  const fix = "Give createSchedule the same one on both sides, such as { fixedStep: 1 / 30 }."
  throw new TroupeError("INVALID_ARGUMENT", `The schedule has no fixed step. ${fix}`)
}

/** Refuses a protocol with a slip in it, and names the place. */
export function expectProtocol(protocol: Protocol): void {
  if (!isObject(protocol) || !("input" in protocol && "events" in protocol)) {
    throw wrong("the protocol", protocol, "what defineProtocol returned")
  }
  if (protocol.control !== undefined) expectFunction(protocol.control, '"control"')

  const components = entriesOf(protocol.components, "components")
  if (components.length === 0) throw invalid("components", "is empty. Name at least one.")
  for (const [name, given] of components) {
    const type = isObject(given) && OWNER_ONLY in given ? given[OWNER_ONLY] : given
    if (isRecordType(type)) expectRecord(type, name, expectField)
    else if (type !== "tag") expectField(type, name)
  }
  for (const [name, move] of entriesOf(protocol.moves, "moves", "functions")) {
    expectFunction(move, `"moves.${name}"`)
    if (Object.hasOwn(protocol.components, name)) continue
    throw invalid(`moves.${name}`, 'is for a component that is not sent. Add it to "components".')
  }
  expectPayload(protocol.input, "input")
  for (const [name, fields] of entriesOf(protocol.events, "events")) expectPayload(fields, name)
  for (const [name, fields] of entriesOf(protocol.commands, "commands")) {
    expectPayload(fields, name)
    if (!Object.hasOwn(protocol.events, name)) continue
    throw invalid(name, "is both an event and a command. Rename one.")
  }
}

/** An input, an event or a command may hold records, one deep. */
function expectPayload(types: unknown, owner: string): void {
  expectRecord(types, owner, (type, path) => {
    if (!isRecordType(type)) return expectField(type, path)
    expectRecord(type, path, expectField)
    if (Object.keys(type).length === 0) throw invalid(path, "is empty. Give it a field.")
  })
}

function expectRecord(types: unknown, owner: string, expectPart: typeof expectField): void {
  const entries = entriesOf(types, owner)
  if (entries.length > MAX_FIELDS) {
    throw invalid(owner, `has more than ${MAX_FIELDS} fields. Split it, or make it "data".`)
  }
  for (const [name, type] of entries) expectPart(type, `${owner}.${name}`)
}

function expectField(type: unknown, path: string): void {
  if (isQuantized(type) || (typeof type === "string" && Object.hasOwn(KINDS, type))) return
  refuseOwnerOnly(type, path)
  const names = Object.keys(KINDS).map(describe).join(", ")
  const fix = isObject(type)
    ? 'Records do not nest here: use "data".'
    : `Use quantized(step), ${names}.`
  throw invalid(path, `is ${describe(type)}. ${fix}`)
}

function refuseOwnerOnly(type: unknown, path: string): void {
  if (!isObject(type) || !(OWNER_ONLY in type)) return
  throw invalid(path, "is ownerOnly, which only a whole component can be.")
}

function entriesOf(types: unknown, owner: string, values = "types"): [string, unknown][] {
  refuseOwnerOnly(types, owner)
  if (!isObject(types) || Array.isArray(types) || isQuantized(types)) {
    throw invalid(owner, `is ${describe(types)}. Use an object of names and ${values}.`)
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
