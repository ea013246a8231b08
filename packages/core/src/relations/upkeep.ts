// Listens to the world, and keeps a relation's promises: no cycle, and no reference left behind.
import { isObject } from "../support/arguments.js"
import { type Data, quote } from "../values/properties.js"
import { TroupeError } from "../kernel/index.js"
import { followTarget, passOnState } from "./disabling.js"
import type { Links } from "./links.js"

export class Upkeep {
  readonly #links: Links
  readonly #cascade: boolean
  readonly #stops: (() => void)[]
  /** Tells an entity that has left from an object that has yet to join. */
  readonly #departed = new WeakSet<Data>()
  /** Targets that were named after they had left. They have until the next `sync` to come back. */
  readonly #overdue = new Set<Data>()
  /** The sources that were linked ahead of their event, which still has to act on the change. */
  readonly #early = new Set<Data>()
  /** The entity that the guard saw last. Inside a listener, the event of that write comes later. */
  #written: Data | undefined

  constructor(links: Links, cascade: boolean) {
    const { world, key } = links
    this.#links = links
    this.#cascade = cascade
    const sources: Data[] = world.entities.filter((entity) => links.read(entity))
    for (const source of sources) {
      this.#refuseCycle(source, links.read(source))
      links.link(source, links.read(source))
    }

    this.#stops = [
      world.guard(key, (source, target) => {
        this.catchUp()
        this.#refuseCycle(source, target)
        this.#written = source
      }),
      world.onComponentChanged(key).subscribe((source) => this.#changed(source)),
      world.onEntityRemoved.subscribe((entity) => {
        this.#departed.add(entity)
        this.#abandon(entity)
      }),
      world.onSync.subscribe(() => this.#synced()),
    ]
    if (!cascade) return
    this.#stops.push(
      world.onEntityAdded.subscribe((entity) => passOnState(links, entity)),
      world.onEnabledChanged.subscribe((entity, _, name) => {
        if (name === undefined) passOnState(links, entity)
      }),
    )
    world.batch(() => sources.forEach((source) => followTarget(links, source)))
  }

  /** Brings the index up to date with a write whose event has yet to come. */
  catchUp(): void {
    const links = this.#links
    const source = this.#written
    this.#written = undefined
    if (!source || !links.world.has(source)) return
    if (links.read(source) === links.targetOf(source)) return
    links.link(source, links.read(source))
    this.#early.add(source)
  }

  stop(): void {
    for (const stop of this.#stops) stop()
    this.#links.clear()
    this.#overdue.clear()
    this.#early.clear()
    this.#written = undefined
  }

  #changed(source: Data): void {
    const links = this.#links
    const { world } = links
    if (this.#written === source) this.#written = undefined
    const early = this.#early.delete(source)
    if (!world.has(source)) return links.link(source, undefined)
    const target = links.read(source)
    if (!early && target === links.targetOf(source)) return

    try {
      // No guard sees a direct mutation.
      this.#refuseCycle(source, target)
    } catch (error) {
      world.removeComponent(source, links.key)
      throw error
    }
    links.link(source, target)
    if (target && !world.has(target)) {
      if (world.id(target) !== undefined) return this.#cut(source, target)
      if (this.#departed.has(target)) this.#overdue.add(target)
    }
    if (this.#cascade) followTarget(links, source)
  }

  #synced(): void {
    this.catchUp()
    for (const target of this.#overdue) {
      this.#overdue.delete(target)
      if (!this.#links.world.has(target)) this.#abandon(target)
    }
  }

  #abandon(target: Data): void {
    if (!this.#links.isTarget(target)) return
    for (const source of this.#links.sourcesOf(target)) this.#cut(source, target)
  }

  #cut(source: Data, target: Data): void {
    const links = this.#links
    const { world } = links
    // An update of an entity that is leaving waits its turn. By then a listener may have given the
    // source a new target, which a removal that was asked for now would take with it.
    world.update(target, () => {
      if (links.read(source) !== target) return
      if (this.#cascade) world.remove(source)
      else world.removeComponent(source, links.key)
    })
  }

  #refuseCycle(source: Data, target: unknown): void {
    if (!this.#cascade || !isObject(target)) return
    if (!this.#links.closesCycle(source, target as Data)) return
    const name = quote(this.#links.key)
    throw new TroupeError(
      "CYCLE",
      `This ${name} would make an entity its own ancestor. Remove ${name} from an entity between the two first.`,
    )
  }
}
