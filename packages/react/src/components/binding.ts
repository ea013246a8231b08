import type { Ref } from "react"
import {
  deepCopy,
  isLiteral,
  type Literal,
  shallowCopy,
  shallowEqual,
} from "../internal/literals.js"
import { ComponentOverride } from "../ownership/component-override.js"
import { joining, owned } from "../ownership/ownership.js"
import { MountLifetime } from "../ownership/mount-lifetime.js"
import type { Scope } from "../internal/scope.js"
import type { RefCapture } from "./ref-capture.js"

/** What one render of a `<Component>` asks for. */
export interface BindingProps {
  scope: Scope
  name: PropertyKey
  data: unknown
  initial: unknown
  capture: RefCapture | undefined
  ownRef: Ref<unknown> | undefined
}

/** The state of a mounted `<Component>`, which turns its renders into changes to the world. */
export class Binding extends MountLifetime {
  /** The wish in force. There is none in the middle of a commit, nor while hidden. */
  #wish: BindingProps | undefined
  #claim: ComponentOverride | undefined
  #capture: RefCapture | undefined
  #initialized = false
  #offered: unknown
  /** The last literal as it was rendered. Systems mutate the one on the entity. */
  #copy: Literal | undefined

  /** Returns the function that suspends it until the next wish. */
  apply(wish: BindingProps): () => void {
    const { scope, name, initial, capture } = wish
    const old = this.#claim
    if (
      old?.scope.entity !== scope.entity ||
      old.scope.world !== scope.world ||
      old.name !== name
    ) {
      this.#release()
      this.#claim = new ComponentOverride(scope, name)
    }
    // Some children never report that they have gone.
    if (capture !== this.#capture) this.#capture?.forwardTo(undefined)
    this.#capture = capture
    capture?.forwardTo(wish.ownRef)

    this.#offer(capture ? capture.instance : wish.data, !capture)
    if (initial !== undefined && !this.#initialized) {
      this.#initialized = true
      this.#claim!.initialize(() =>
        typeof initial === "function" ? initial() : deepCopy(initial, this.#isData),
      )
    }
    this.#wish = wish
    return () => (this.#wish = undefined)
  }

  /** Hears that the child changed its ref by itself. */
  onRef(rerender: () => void): void {
    const capture = this.#wish?.capture
    if (!capture) return
    // React detaches a ref just before it attaches the next, so only a render can tell it is gone.
    if (capture.instance === undefined) rerender()
    else this.#offer(capture.instance, false)
  }

  end(): void {
    this.#capture?.forwardTo(undefined)
    this.#release()
  }

  /** An entity is a plain object too, but one that counts by identity. */
  readonly #isData = (value: unknown): value is Literal =>
    isLiteral(value) &&
    !this.#claim!.scope.world.has(value) &&
    !joining.has(value) &&
    !owned.has(value)

  #offer(value: unknown, byContent: boolean): void {
    if (Object.is(value, this.#offered)) return
    const literal = byContent && this.#isData(value) ? value : undefined
    const isSame = literal && this.#copy && shallowEqual(literal, this.#copy)
    this.#offered = value
    this.#copy = literal && shallowCopy(literal)
    if (!isSame) this.#claim!.offer(value)
  }

  #release(): void {
    const claim = this.#claim
    this.#claim = this.#offered = this.#copy = undefined
    this.#initialized = false
    claim?.release()
  }
}
