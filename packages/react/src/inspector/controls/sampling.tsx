// The inspector subscribes to nothing, so a change in the world costs what it did without it.
// It looks at the world on a timer, and gives React only text and numbers, which hold no entity.
import { Signal } from "@troupe-ecs/core"
import {
  createContext,
  type ReactNode,
  useContext,
  useEffect,
  useLayoutEffect,
  useState,
} from "react"
import { failureOf } from "../values/text.js"

const INTERVAL = 100
const LONGEST_INTERVAL = 1000
/** A slow sample, of a costly getter say, is followed by a rest this many times as long. */
const REST = 20

class Sampler {
  readonly onDue = new Signal()
  /** Takes away the error of the command before. */
  readonly onCommand = new Signal()
  #timer: ReturnType<typeof setTimeout> | undefined
  #hurried = false

  /** Samples now, as after an edit. */
  readonly refresh = (): void => this.onDue.emit()

  /** Asks for the next sample soon, because this one left work undone. */
  hurry(): void {
    this.#hurried = true
  }

  start(): () => void {
    const tick = (): void => {
      const began = performance.now()
      this.#hurried = false
      try {
        this.refresh()
      } finally {
        const rest = Math.max(INTERVAL, REST * (performance.now() - began))
        this.#timer = setTimeout(tick, this.#hurried ? 0 : Math.min(rest, LONGEST_INTERVAL))
      }
    }
    this.#timer = setTimeout(tick, INTERVAL)
    return () => clearTimeout(this.#timer)
  }
}

const SamplerContext = /* @__PURE__ */ createContext<Sampler | undefined>(undefined)

/** One timer for the whole panel, so that its parts agree and make one commit. */
export function Sampling({ children }: { children: ReactNode }) {
  const [sampler] = useState(() => new Sampler())
  useEffect(() => sampler.start(), [sampler])
  return <SamplerContext value={sampler}>{children}</SamplerContext>
}

export function useSampler(): Sampler {
  return useContext(SamplerContext)!
}

/** The latest result of `read`, which must be JSON data. An equal result renders nothing. */
export function useSample<T>(read: () => T): T | undefined {
  const { onDue } = useSampler()
  const [sample, setSample] = useState<T>()
  useLayoutEffect(() => {
    let last: string | undefined
    const take = (): void => {
      const next = read()
      const json = JSON.stringify([next, next === undefined])
      if (json !== last) setSample(next)
      last = json
    }
    take()
    return onDue.subscribe(take)
  }, [onDue, read])
  return sample
}

/** Runs a user's command on the world. What a guard or a listener throws becomes a message. */
export function useCommand(): [run: (command: () => void) => void, error: string | undefined] {
  const { refresh, onCommand } = useSampler()
  const [error, setError] = useState<string>()
  useEffect(() => onCommand.subscribe(() => setError(undefined)), [onCommand])
  function run(command: () => void): void {
    onCommand.emit()
    setError(failureOf(command))
    refresh()
  }
  return [run, error]
}
