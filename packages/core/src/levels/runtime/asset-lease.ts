// Loaded assets, shared by the levels that use one loader, and released when the last lets go.
import { describe } from "../../support/arguments.js"
import { attempt, messageOf } from "../../support/failures.js"
import { type Asset, canonical } from "../parse/document.js"
import type { AssetLoader } from "../types.js"

interface Shared {
  holders: number
  readonly arrival: Promise<unknown>
  /** Set once it has loaded. */
  release: (() => void) | undefined
}

const shelves = new WeakMap<object, Map<string, Shared>>()

/** One level's hold on its assets. They begin to load when it is made. */
export class AssetLease {
  readonly values = new Map<string, unknown>()
  /** Fulfils when all have loaded, and rejects as soon as one fails. */
  readonly loaded: Promise<unknown>
  readonly #releases: (() => void)[] = []

  constructor(loader: AssetLoader | undefined, assets: Iterable<Asset>, onLoad: () => void) {
    const loads = Array.from(assets, async ({ name, source, place }) => {
      try {
        this.values.set(name, await this.#hold(loader!, source))
      } catch (cause) {
        const problem = `the asset ${describe(name)} did not load: ${messageOf(cause)}`
        throw place.error(problem, "ASSET_FAILED", { cause })
      }
      onLoad()
    })
    this.loaded = Promise.all(loads)
  }

  release(errors: unknown[]): void {
    for (const release of this.#releases.splice(0)) attempt(errors, release)
  }

  #hold(loader: AssetLoader, source: unknown): Promise<unknown> {
    // Two literals with one `load` are one loader, and two instances of a class are not.
    const identity: object = Object.getOwnPropertyDescriptor(loader, "load")?.value ?? loader
    const shelf = shelves.get(identity) ?? new Map<string, Shared>()
    shelves.set(identity, shelf)
    const key = canonical(source)
    const shared = shelf.get(key) ?? load(loader, key, shelf)
    shelf.set(key, shared)
    shared.holders++
    this.#releases.push(() => {
      if (--shared.holders === 0) shared.release?.()
    })
    return shared.arrival
  }
}

/** A load that nobody holds any more stays on the shelf until it ends, for a level that starts again. */
function load(loader: AssetLoader, key: string, shelf: Map<string, Shared>): Shared {
  const source: unknown = JSON.parse(key)
  const shared: Shared = {
    holders: 0,
    release: undefined,
    arrival: new Promise((resolve) => resolve(loader.load(source))),
  }
  void shared.arrival.then(
    (asset) => {
      shared.release = () => {
        shelf.delete(key)
        loader.release?.(asset, source)
      }
      if (shared.holders === 0) shared.release()
    },
    () => shelf.delete(key),
  )
  return shared
}
