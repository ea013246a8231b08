// The messages. Each starts with its type, and numbers are varints unless they are fractions.
//
//   HELLO     version, fingerprint, fixed step      opens a session, and again after a drop
//   INPUT     ticks applied, the input's cells      one in each step of the replica
//   RECEIPT   ticks applied                         in place of an input, while none may be sent
//   TICK      inputs applied, inputs waiting, of those the surplus, sections
//   SNAPSHOT  the same, with the host's epoch before the sections; it replaces all that was known
//   GOODBYE   the reason
//
// The counts of what was applied are those since the last message. HELLO's version and GOODBYE must
// keep their form in every release, so that two sides can always tell each other that they differ.
import { type Reader, Violation, Writer } from "./bytes.js"
import type { Layout } from "./layout.js"

export const HELLO = 1
export const GOODBYE = 2
export const INPUT = 3
export const RECEIPT = 4
export const TICK = 5
export const SNAPSHOT = 6

// The sections of a tick, in this order, each only if it has something to say. A list of entities
// names each by how far its slot lies beyond the one before, and ends with 0. In a list of components,
// each starts with twice its code, plus 1 if another follows.
/** Entities. */
export const LEFT = 1
/** Entities, each with its id and its components. */
export const ENTERED = 2
/** Entities, each with the components that changed. */
export const CHANGED = 3
/** Entities that were teleported, each with 0, or with 1 and the three floats of its offset. */
export const JUMPED = 4
/** The id of the client's own entity, or 0. */
export const OWN = 5
/** Numbers of that entity, not rounded: each is its cell plus 1 and a float. Then 0. */
export const EXACT = 6
/** Each is its index plus 1 and its cells. Then 0. */
export const EVENTS = 7

const VERSION = 1

export function hello(layout: Layout, fixedStep: number): Uint8Array {
  const out = new Writer()
  for (const value of [HELLO, VERSION, layout.fingerprint()]) out.uint(value)
  out.f64(fixedStep)
  return out.take()
}

export function expectHello(reader: Reader, layout: Layout, fixedStep: number): void {
  if (reader.uint() !== VERSION || reader.uint() !== layout.fingerprint()) {
    throw new Violation("The two sides have different protocols. Load the same version on both.")
  }
  const theirs = reader.f64()
  if (theirs !== fixedStep) {
    throw new Violation(`The host's fixedStep is ${fixedStep}, and the replica's is ${theirs}.`)
  }
  reader.expectEnd()
}

export function goodbye(reason: string): Uint8Array {
  const out = new Writer()
  out.uint(GOODBYE)
  out.text(reason)
  return out.take()
}
