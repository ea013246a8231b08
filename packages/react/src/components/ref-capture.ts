import type { Ref } from "react"
import type { Lifetime } from "../ownership/mount-lifetime.js"

/** Takes the ref of one child, and passes it on to the child's own ref. */
export interface RefCapture extends Lifetime {
  /** What the child has given. So this object can serve as a ref too. */
  current?: unknown
  /** It stays the same function, since some children call it only once. */
  readonly ref: (instance: unknown) => void
  /** Hears that the child changed its ref by itself. */
  listener?: (() => void) | undefined
  /** Hands what the child gives to this ref from now on. Some children never report that they have gone. */
  readonly forwardTo: (ref: Ref<unknown> | undefined) => void
}

/** Makes the capture for one child. */
export function createRefCapture(): RefCapture {
  let own: Ref<unknown> | undefined
  let detach: (() => void) | undefined

  const reattach = (): void => {
    const ref = own
    const last = detach
    detach = undefined
    last?.()
    if (capture.current === undefined || !ref) return
    const set = typeof ref === "function" ? ref : (value: unknown) => void (ref.current = value)
    const cleanup = set(capture.current)
    detach = typeof cleanup === "function" ? cleanup : () => set(null)
  }
  const forwardTo = (ref: Ref<unknown> | undefined): void => {
    if (ref === own) return
    own = ref
    reattach()
  }
  const capture: RefCapture = {
    ref(instance) {
      capture.current = instance ?? undefined
      reattach()
      capture.listener?.()
    },
    forwardTo,
    end: () => forwardTo(undefined),
  }
  return capture
}
