// Loaded assets, shared by the levels that use one loader, and released when the last lets go.
import { describe } from "../support/arguments.js"
import { attempt, messageOf } from "../support/failures.js"
import { canonical } from "../documents/parse/document.js"
import type { Plan } from "../documents/parse/plan.js"
import { markHandle } from "../values/handles.js"
import type { AssetLoader } from "./types.js"

interface CachedAsset {
  holders: number
  readonly arrival: Promise<unknown>
  /** Set once it has loaded. */
  release: (() => void) | undefined
}

/**
 * By loader and not by world: a loader with a cache of its own gives two worlds the same texture, and
 * neither may release it under the other.
 */
const caches = new WeakMap<object, Map<string, CachedAsset>>()

/** One level's hold on the assets of a plan. They begin to load when it is made. */
export class AssetLease {
  readonly plan: Plan
  readonly values = new Map<string, unknown>()
  /** Fulfils when all have loaded, and rejects as soon as one fails. */
  readonly loaded: Promise<unknown>
  readonly #releases: (() => void)[] = []

  constructor(loader: AssetLoader | undefined, plan: Plan, onLoad?: () => void) {
    this.plan = plan
    const loads = Array.from(plan.assets.values(), async ({ name, json, place }) => {
      try {
        this.values.set(name, markHandle(await this.#hold(loader!, json)))
      } catch (cause) {
        const problem = `the asset ${describe(name)} did not load: ${messageOf(cause)}`
        throw place.error(problem, "ASSET_FAILED", { cause })
      }
      onLoad?.()
    })
    this.loaded = Promise.all(loads)
  }

  /** The share of the assets that have loaded. */
  get progress(): number {
    const { size } = this.plan.assets
    return size === 0 ? 1 : this.values.size / size
  }

  release(errors: unknown[]): void {
    for (const release of this.#releases.splice(0)) attempt(errors, release)
  }

  #hold(loader: AssetLoader, source: unknown): Promise<unknown> {
    // Two literals with one `load` are one loader, and two instances of a class are not.
    const identity: object = Object.getOwnPropertyDescriptor(loader, "load")?.value ?? loader
    const cache = caches.get(identity) ?? new Map<string, CachedAsset>()
    caches.set(identity, cache)
    const key = canonical(source)
    const cached = cache.get(key) ?? load(loader, key, cache)
    cache.set(key, cached)
    cached.holders++
    this.#releases.push(() => {
      if (--cached.holders === 0) cached.release?.()
    })
    return cached.arrival
  }
}

/** A load that nobody holds any more stays cached until it ends, for a level that starts again. */
function load(loader: AssetLoader, key: string, cache: Map<string, CachedAsset>): CachedAsset {
  const source: unknown = JSON.parse(key)
  const cached: CachedAsset = {
    holders: 0,
    release: undefined,
    arrival: new Promise((resolve) => resolve(loader.load(source))),
  }
  void cached.arrival.then(
    (asset) => {
      cached.release = () => {
        cache.delete(key)
        loader.release?.(asset, source)
      }
      if (cached.holders === 0) cached.release()
    },
    () => cache.delete(key),
  )
  return cached
}
