import type { World } from "@troupe-ecs/core"
import {
  isLinksName,
  isRelationName,
  Leavers,
  mountedIn,
  registryFor,
} from "@troupe-ecs/core/internal"
import type { Game } from "../values/game.js"
import { type Data, type InheritedKeys, type Key, keysOf, read } from "../values/properties.js"
import { linkSlot, NO_LINK } from "./slots.js"

/** A relation, or a link with its data. */
interface Reference {
  sourceId: number
  key: Key
  target: unknown
  link?: { data: unknown }
}

/** What a removal wipes out before anyone hears of it. */
interface Survey {
  references: Reference[]
  disabled: Set<object>
}

/** The entities that joined and left in one edit, cascades and listeners included. */
export class Turnover {
  readonly joined = new Set<number>()
  readonly #game: Game
  readonly #leavers: Leavers
  readonly #left = new Set<Data>()
  /** On a replica, the ids of the leavers that were the host's. */
  readonly #remote: number[] = []
  /** Those that pointed at the leavers. */
  readonly #references: Reference[] = []
  /** From the first removal to the end of `watch`. */
  #survey: Survey | undefined

  constructor(game: Game) {
    this.#game = game
    this.#leavers = new Leavers(registryFor(game.world, game.schema ?? false), game.schedule)
  }

  get isEmpty(): boolean {
    return this.joined.size === 0 && this.#leavers.byId.size === 0
  }

  /** The entity that left with this id. */
  leaver(id: number): Data | undefined {
    return this.#leavers.byId.get(id)?.entity
  }

  leaverIds(): Iterable<number> {
    return this.#leavers.byId.keys()
  }

  hasLeft(entity: unknown): boolean {
    return this.#left.has(entity as Data)
  }

  /** Runs `change`, and notes who joins and leaves. */
  watch<Result>(change: () => Result): Result {
    const { world } = this.#game
    const stops = [
      world.onEntityAdded.subscribe((entity) => this.joined.add(world.id(entity)!)),
      world.onEntityRemoved.subscribe((entity) => {
        if (this.joined.delete(world.id(entity)!)) return
        this.#survey ??= survey(world)
        this.#leavers.note(entity, !this.#survey.disabled.has(entity))
        this.#left.add(entity)
        if (isRemote(world, entity)) this.#remote.push(world.id(entity)!)
      }),
    ]
    try {
      return change()
    } finally {
      for (const stop of stops) stop()
      for (const reference of this.#survey?.references ?? []) {
        if (this.hasLeft(reference.target)) this.#references.push(reference)
      }
      this.#survey = undefined
    }
  }

  /** For use inside `watch`. It looks first, while all references to the entities still stand. */
  remove(ids: Iterable<number>): void {
    const { world } = this.#game
    const entities = Array.from(ids, (id) => world.entity(id)).filter((entity) => entity)
    if (entities.length === 0) return
    this.#survey ??= survey(world)
    world.removeAll(entities)
  }

  /** Lets go of the leavers that a replica's host no longer has. Nothing would remove them again. */
  forgetDead(): void {
    for (const id of this.#remote) {
      const entity = this.leaver(id)
      if (entity && !isRemote(this.#game.world, entity)) this.#leavers.byId.delete(id)
    }
  }

  /** Brings back those that left, and the references to them. */
  bringBack(): void {
    this.#leavers.bringBack()
    for (const reference of this.#references) restore(this.#game.world, reference)
  }
}

function isRemote(world: World, entity: Data): boolean {
  return keysOf(entity).some((name) => mountedIn(world).isRemote?.(entity, name))
}

/** Looks at every entity, since nobody can tell beforehand how far a removal will cascade. */
function survey(world: World): Survey {
  const disabled = new Set<object>()
  const references: Reference[] = []
  const inherited: InheritedKeys = new Map()
  for (const entity of world) {
    if (world.has(entity) && !world.isEnabled(entity)) disabled.add(entity)
    for (const key of keysOf(entity, inherited)) {
      if (isRelationName(world, key)) {
        references.push({ sourceId: world.id(entity)!, key, target: read(entity, key) })
      } else if (isLinksName(world, key)) {
        for (const [target, data] of (entity[key] as Map<object, unknown> | null) ?? []) {
          references.push({ sourceId: world.id(entity)!, key, target, link: { data } })
        }
      }
    }
  }
  return { references, disabled }
}

/** A source that has found another target meanwhile keeps that one. */
function restore(world: World, { sourceId, key, target, link }: Reference): void {
  const source: Data | undefined = world.entity(sourceId)
  if (!source || !world.has(target)) return
  if (link) {
    const slot = linkSlot(world, key, world.id(target)!)
    if (slot.read(source) === NO_LINK) slot.write(source, link.data)
  } else if (source[key] === undefined) world.update(source, key, target)
}
