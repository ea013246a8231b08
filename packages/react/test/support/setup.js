import { act, cleanup } from "@testing-library/react"
import { afterEach, beforeEach, expect, vi } from "vitest"
import { ScopeContext } from "../../src/internal/scope.js"

globalThis.IS_REACT_ACT_ENVIRONMENT = true

/** What r3f and Rapier log about themselves, whatever the scene. */
const NOT_OURS = /THREE\.Clock|deprecated parameters for the initialization/

let logged

beforeEach(() => {
  // An `act` that has thrown leaves its queue open, which would hold back the renders of a test without one.
  act(() => {})
  logged = []
  // The files share their modules, and React warns if a context meets both the server's renderer and r3f's.
  ScopeContext._currentRenderer2 = null
  for (const level of ["error", "warn"]) {
    vi.spyOn(console, level).mockImplementation((...args) => logged.push(args.join(" ")))
  }
})

afterEach(async () => {
  cleanup()
  await Promise.resolve()
  vi.restoreAllMocks()
  expect([...new Set(logged)].filter((line) => !NOT_OURS.test(line))).toEqual([])
})
