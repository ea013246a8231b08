import { act, render } from "@testing-library/react"
import { TroupeError, World } from "@troupe-ecs/core"
import {
  Activity,
  Component as ReactComponent,
  Suspense,
  useInsertionEffect,
  useLayoutEffect,
} from "react"
import { expect } from "vitest"
import { createReactAPI } from "../../src/index.js"

export function setUp(entities) {
  return createReactAPI(new World(entities))
}

/** Runs a change inside `act`, and waits for the microtasks that it leaves. */
export function change(run = () => {}) {
  return act(async () => {
    run()
  })
}

/** Renders, and waits for what suspends or is rendered at idle. */
export async function mount(element, options) {
  let view
  await change(() => (view = render(element, options)))
  return {
    ...view,
    render: view.rerender,
    rerender: (next) => change(() => view.rerender(next)),
    unmount: () => change(() => view.unmount()),
    text: () => view.container.textContent,
  }
}

/** The events of a bucket, as "+id" and "-id". */
export function comings(bucket) {
  const log = []
  bucket.onEntityAdded.subscribe((entity) => log.push(`+${bucket.world.id(entity)}`))
  bucket.onEntityRemoved.subscribe((entity) => log.push(`-${bucket.world.id(entity)}`))
  return log
}

class Boundary extends ReactComponent {
  state = {}

  static getDerivedStateFromError(error) {
    return { error }
  }

  render() {
    return this.state.error ? "failed" : this.props.children
  }
}

/** Mounts inside an error boundary. `errors` holds what it caught. */
export async function mountGuarded(element) {
  const errors = []
  const view = await mount(element, { wrapper: Boundary, onCaughtError: (e) => errors.push(e) })
  return { ...view, errors }
}

/** The code and the message of the `TroupeError` that rendering throws. */
export async function refusal(element) {
  const [error] = (await mountGuarded(element)).errors
  expect(error).toBeInstanceOf(TroupeError)
  return `${error.code}: ${error.message}`
}

export function AtLayout({ run }) {
  // oxlint-disable-next-line react/exhaustive-deps -- once, at mount
  useLayoutEffect(() => void run(), [])
  return null
}

/** Runs `run` as its commit begins, hidden or not: the game loop, while React holds a commit back. */
export function AtCommit({ run }) {
  // oxlint-disable-next-line react/exhaustive-deps -- once, at mount
  useInsertionEffect(() => void run(), [])
  return null
}

/** Runs `run` during its render: a stand-in for the game loop, while React has paused. */
export function AtRender({ run }) {
  "use no memo"
  run()
  return null
}

export function once(run) {
  let done = false
  return () => {
    if (done) return
    done = true
    run()
  }
}

export function gate() {
  let open
  const promise = new Promise((resolve) => (open = resolve)).then(() => {
    promise.status = "fulfilled"
  })
  return { promise, open }
}

export function Wait({ until }) {
  if (until && until.status !== "fulfilled") throw until
  return null
}

const NEVER = new Promise(() => {})

export function ActivityHider({ hidden, children }) {
  return <Activity mode={hidden ? "hidden" : "visible"}>{children}</Activity>
}

export function SuspenseHider({ hidden, children }) {
  return (
    <Suspense fallback={null}>
      {children}
      <Wait until={hidden ? NEVER : undefined} />
    </Suspense>
  )
}

/** The two ways in which React hides a tree and keeps its state. */
export const HIDERS = { Activity: ActivityHider, Suspense: SuspenseHider }
