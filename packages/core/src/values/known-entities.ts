// Which objects are entities of one world, in it or not, and what made them.
import { ensure, isFormerEntity, type World } from "../kernel/index.js"
import type { MakerLog } from "./maker-log.js"
import { firstKey } from "./properties.js"

export class KnownEntities {
  /** The first prefab to spawn sets it, so that a game without prefabs does not ship it. */
  log: MakerLog | undefined
  readonly #world: World | undefined
  /** Each object that was announced, with its maker or `null`. */
  readonly #announced = new WeakMap<object, object | null>()

  static of(world: World): KnownEntities {
    return ensure(world.context, KnownEntities, () => new KnownEntities(world)) as KnownEntities
  }

  constructor(world?: World) {
    this.#world = world
  }

  /** Whether it was announced or removed, is in the world, or was there when this was asked before. */
  has(value: object): boolean {
    if (this.isOutside(value)) return true
    return this.#world?.id(value) !== undefined && !!this.announce(value)
  }

  /** Makes an object an entity for good, with the maker that is given or that it has now. */
  announce<T extends object>(entity: T, maker = this.makerOf(entity)): T {
    this.#announced.set(entity, maker ?? null)
    return entity
  }

  /** The maker that an entity was announced with. */
  announcedMaker(entity: object): object | undefined {
    return this.#announced.get(entity) ?? undefined
  }

  /** A caller that has the entity's id spares it a look in the world's large table. */
  makerOf(entity: object, id?: number): object | undefined {
    return this.announcedMaker(entity) ?? this.log?.makerOf(entity, id)
  }

  /** `has`, without a look at who is in the world. */
  isOutside(value: object): boolean {
    return this.#announced.has(value) || isFormerEntity(value)
  }
}

/**
 * `has`, for a walk over a whole world that does not change meanwhile. Most objects are data.
 * Their first key says so, and spares a look in the world's large table.
 */
export function entityTestInBulk(world: World): (value: object) => boolean {
  const known = KnownEntities.of(world)
  const firstKeys = new Set<string | undefined>()
  for (const entity of world) firstKeys.add(firstKey(entity))
  return (value) => (firstKeys.has(firstKey(value)) ? known.has(value) : known.isOutside(value))
}
