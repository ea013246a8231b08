import { expect } from "vitest"
import { TroupeError } from "../../src/index.js"

/** What `action` throws. */
export function thrown(action) {
  try {
    action()
  } catch (error) {
    return error
  }
  throw new Error("Expected an error")
}

/** Checks that `action` throws a `TroupeError` with this code, and returns the message. */
export function refusal(code, action) {
  const error = thrown(action)
  expect(error).toBeInstanceOf(TroupeError)
  expect(error.code).toBe(code)
  return error.message
}

/** The arguments of each event of a signal, from now on. */
export function record(signal) {
  const events = []
  signal.subscribe((...args) => events.push(args.length === 1 ? args[0] : args))
  return events
}

/** Whether the target of a `WeakRef` goes once nothing else holds it. */
export async function isCollected(ref) {
  for (let i = 0; i < 5; i++) {
    await new Promise((resolve) => setTimeout(resolve))
    globalThis.gc()
    if (!ref.deref()) return true
  }
  return false
}

export const names = (entities) => Array.from(entities, (entity) => entity.name).join("")

/** Makes changes that concern no query. */
export function churn(world, count) {
  for (let i = 0; i < count; i += 2) world.remove(world.add({}))
}
