// The messages. Each starts with its type, and numbers are varints unless they are fractions.
//
//   HELLO     version, fingerprint, fixed step, a greeting   opens a session, and again after a drop
//   INPUT     ticks applied, the input's cells, a sight      one in each step of the replica
//   COMMAND   ticks applied, its index, its cells, a sight
//   RECEIPT   ticks applied                                  in place of an input, while none may be sent
//   LEVELS    ticks applied, the replica's levels            when those have changed
//   TICK      inputs applied, inputs waiting, of those the surplus, sections
//   SNAPSHOT  the same, and before the sections: the host's identity, the tick's number, whether the
//             host wants sights, and how many LEVELS it has heard. It replaces all that was known
//   GOODBYE   the reason
//
// The counts of what was applied are those since the last message. HELLO's version and GOODBYE must
// keep their form in every release, so that two sides can always tell each other that they differ.
import { malformed, type Reader, Violation, Writer } from "./bytes.js"
import type { Layout } from "./layout.js"
import type { LevelPrint } from "./shared-level.js"

export const HELLO = 1
export const GOODBYE = 2
export const INPUT = 3
export const RECEIPT = 4
export const TICK = 5
export const SNAPSHOT = 6
export const COMMAND = 7
export const LEVELS = 8

// The sections of a tick, in this order, each only if it has something to say. A list ends with 0.
// A list of slots names each by how far it lies beyond the one before. In a list of components, each
// starts with twice its code, plus 1 if another follows.
/**
 * In a snapshot, the levels that both sides have. Each is 1, its documents' hash and its listed
 * entities in runs: a count, a kind, the first id and, if they stand, the first slot. A level of
 * which the host has another version is 2 and the hash.
 */
export const ROSTERS = 1
/** Slots whose entity the host has removed, each with the components that changed before that. */
export const DIED = 2
/** Slots whose entity is no longer replicated. */
export const LEFT = 3
/** Slots whose entity goes on, outside the client's view. */
export const HIDDEN = 4
/** Slots, each with its entity's id and components. */
export const ENTERED = 5
/** Slots, each with the components that changed. */
export const CHANGED = 6
/** Slots that were teleported, each with 0, or with 1 and the three floats of its offset. */
export const JUMPED = 7
/** The id of the client's own entity, or 0. Then 1 if transforms place it by a `local` that is not sent. */
export const OWN = 8
/**
 * Ids of its entity and its spawns, each with the `ownerOnly` components that changed, and a list of
 * numbers that are not rounded: a cell plus 1, and a float.
 */
export const OWNED = 9
/** All the ids that are placed on its entity by transforms, when one has come, gone or moved on it. */
export const CARRIED = 10
/** Ids that an event names and that are gone, as after less than a tick, each with its last components. */
export const FLEETING = 11
/** Ids that its `control` has made, each with the number of the input, a signature and an age. */
export const SPAWNED = 12
/** How many of its commands have run. */
export const COMMANDED = 13
/** Each is twice its index plus 1, plus 1 if the client's own `control` emitted it, and its cells. */
export const EVENTS = 14
/** Records that the host holds as instances of a listed class: the component's code, and the name. */
export const CLASSES = 15

const VERSION = 2

/** What a replica says of itself when it connects. */
export interface Greeting {
  /** The same after a drop. With another, the numbers of inputs and commands start again. */
  readonly identity: number
  /** The number of the first input that follows. */
  readonly firstInput: number
  /** Whether it moves its spawns ahead, and so needs their exact numbers. */
  readonly predicts: boolean
  readonly levels: readonly LevelPrint[]
}

/** What a player's screen showed: a blend that ends at `tick`, and began `span` ticks before it. */
export interface Sight {
  readonly tick: number
  readonly span: number
  /** How far the blend had come, from 0 to 1. */
  readonly alpha: number
}

/** The most that two bytes hold. */
const ALPHA_STEPS = 2 ** 14 - 1

export function hello(layout: Layout, fixedStep: number, greeting: Greeting): Uint8Array {
  const out = new Writer()
  out.uints(HELLO, VERSION, layout.fingerprint())
  out.f64(fixedStep)
  out.uints(greeting.identity, greeting.firstInput, Number(greeting.predicts))
  writeLevels(out, greeting.levels)
  return out.take()
}

export function readHello(reader: Reader, layout: Layout, fixedStep: number): Greeting {
  if (reader.uint() !== VERSION || reader.uint() !== layout.fingerprint()) {
    throw new Violation("The two sides have different protocols. Load the same version on both.")
  }
  const theirs = reader.f64()
  if (theirs !== fixedStep) {
    throw new Violation(`The host's fixedStep is ${fixedStep}, and the replica's is ${theirs}.`)
  }
  const identity = reader.uint()
  const firstInput = reader.uint()
  if (firstInput > 2 ** 48) throw malformed("a value is out of range")
  return { identity, firstInput, predicts: reader.uint() > 0, levels: readLevels(reader) }
}

/** They are the rest of their message. */
export function writeLevels(out: Writer, levels: readonly LevelPrint[]): void {
  for (const { name, documents, values } of levels) out.uints(name, documents, values)
}

export function readLevels(reader: Reader): LevelPrint[] {
  const levels: LevelPrint[] = []
  while (!reader.done) {
    levels.push({ name: reader.uint(), documents: reader.uint(), values: reader.uint() })
  }
  return levels
}

export function writeSight(out: Writer, { tick, span, alpha }: Sight): void {
  out.uints(tick, span, Math.round(alpha * ALPHA_STEPS))
}

export function readSight(reader: Reader): Sight {
  const sight = { tick: reader.uint(), span: reader.uint(), alpha: reader.uint() / ALPHA_STEPS }
  if (sight.alpha > 1) throw malformed("a value is out of range")
  return sight
}

export function goodbye(reason: string): Uint8Array {
  const out = new Writer()
  out.uint(GOODBYE)
  out.text(reason)
  return out.take()
}
