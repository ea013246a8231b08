import type { Ref } from "react"

/** Takes the ref of one child, and passes it on to the child's own ref. */
export class RefCapture {
  instance: unknown
  readonly #onChange: () => void
  #own: Ref<unknown> | undefined
  #detachOwn: (() => void) | undefined

  constructor(onChange: () => void) {
    this.#onChange = onChange
  }

  /** It stays the same function, since some children call it only once. */
  readonly ref = (instance: unknown): void => {
    this.instance = instance ?? undefined
    this.#reattach()
    this.#onChange()
  }

  forwardTo(own: Ref<unknown> | undefined): void {
    if (own === this.#own) return
    this.#own = own
    this.#reattach()
  }

  #reattach(): void {
    const { instance } = this
    const own = this.#own
    const detach = this.#detachOwn
    this.#detachOwn = undefined
    detach?.()
    if (instance === undefined || !own) return
    const set = typeof own === "function" ? own : (value: unknown) => void (own.current = value)
    const cleanup = set(instance)
    this.#detachOwn = typeof cleanup === "function" ? cleanup : () => void set(null)
  }
}
