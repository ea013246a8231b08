// Who owns an entity (D3). Each record of the world has an `owner` and an `ownerKey`, which saves and
// checkpoints keep. An owner that outlives a restore or a rewind also claims the object itself.
import {
  type Data,
  ensure,
  type EntityRecord,
  recordOf,
  recordsWhere,
  Signal,
  widen,
  type World,
} from "../kernel/index.js"

/** The owners that claim objects: a mounted component, and a connected player. */
export type Claimant = "react" | "host"

export type LoadKind = "restore" | "rewind"

/** Whom an entity belongs to, and what that owner knows it by. */
export interface Ownership {
  readonly owner?: string | undefined
  readonly ownerKey?: string | undefined
}

/** An owner's hold on one object, which restores and rewinds then write into and never replace. */
export class Claim implements Ownership {
  readonly entity: Data
  readonly owner: Claimant
  readonly ownerKey: string
  /** The id of the life that it holds. */
  id: number | undefined
  /** Set by a load that writes a saved entity into this one, for the owner to see and reset. */
  isLoaded = false
  /** The ids under which this run of the game has saved it. They tell more than its rank. */
  savedIds: readonly number[] = []
  readonly #world: World

  constructor(world: World, entity: Data, owner: Claimant, key: string) {
    this.#world = world
    this.entity = entity
    this.owner = owner
    this.ownerKey = key
  }

  /** Ends the claim and removes the entity, unless the game has removed it and added it again. */
  release(): void {
    this.#finish(() => this.#world.remove(this.entity))
  }

  /** Ends the claim, and leaves the entity in the world as nobody's. */
  end(): void {
    this.#finish(() => setOwner(this.#world, this.entity, NOBODY))
  }

  #finish(letGo: () => void): void {
    const world = this.#world
    const { claims } = Owners.of(world)
    if (claims.get(this.entity) !== this) return
    claims.delete(this.entity)
    world.defer(() => holdsEntity(world, this) && letGo(), this.entity)
  }
}

/**
 * What stands in for the world's record of a parked entity. Only queries and systems miss such an
 * entity: relations, saves and checkpoints treat it as any other.
 */
export interface Parking extends Ownership {
  /** It becomes "removed" when a cascade takes the entity. */
  state: string
  disabled: boolean
  /** Whether relations have stopped waiting for its owner. */
  isLate?: boolean
}

export const NOBODY: Ownership = { owner: undefined, ownerKey: undefined }

/** How many keys are remembered as having been claimed. Players' keys must not pile up for ever. */
const REMEMBERED = 10_000

/** The claims of a replica on what its host has sent. */
export interface RemoteKeeper {
  keep(entity: object): void
  end(entity: object): void
  /** Removes the copies of a host's entities that a load has brought, and that stand for none now. */
  sweep(): void
}

/** What one world knows of its claims. */
export class Owners {
  /** By their entities, in the order of claiming. */
  readonly claims = new Map<object, Claim>()
  /** The `labelOf` each claim that has been made. Without a claim now, that owner has left. */
  readonly known = new Set<string>()
  /** Fires before a restore changes anything. A listener that throws refuses the save. */
  readonly onRestoring = new Signal<[entities: readonly object[]]>()
  readonly onLoaded = new Signal<[kind: LoadKind]>()
  /** The loaded entities that stay out of the world until their owner returns. */
  readonly parked = new Map<Data, Parking>()
  /** Fires for a parked entity where the world would for one of its own: it has come, changed or gone. */
  readonly onParkedChanged = new Signal<[entity: Data]>()
  /** For the entities that a restore has made, the ids that they first had. */
  readonly firstIds = new WeakMap<object, number>()
  /** Fires when `remote` has been set. */
  readonly onRecorded = new Signal()
  // Loaders and histories set these three, so that a game without them does not ship their code.
  /** It is there once the world has been saved or restored, or has a history. Until then no claim matters. */
  remote: RemoteKeeper | undefined
  /** Puts a new claim's entity in the place of a loaded one that waits for it, if there is one. */
  adopt: ((claim: Claim) => boolean) | undefined
  /** Notes a new claim's entity as it is, for a rewind to before its time. */
  noteStart: ((claim: Claim) => void) | undefined

  static of(world: World): Owners {
    return ensure(world.context, Owners, () => new Owners()) as Owners
  }
}

/** Whether an entity with this owner and key is one for a component or a player to claim. */
export function isClaimable({ owner, ownerKey }: Ownership): boolean {
  return ownerKey !== undefined && (owner === "react" || owner === "host")
}

/** An owner and its key as one text. Entities with equal labels pair up in order. */
export function labelOf({ owner, ownerKey }: Ownership): string {
  return `${owner}\n${ownerKey}`
}

/** Gives an entity that is in the world its owner and key. */
export function setOwner(world: World, entity: object, ownership: Ownership): void {
  const record = recordOf(world, entity)
  if (!record) return
  record.owner = ownership.owner
  widen(record).ownerKey = ownership.ownerKey
  record.revision++
  if (ownership instanceof Claim) ownership.id = record.id
}

/** Whether the claim's entity is in the world, and has not been added again by the game since. */
export function holdsEntity(world: World, { entity, id, owner, ownerKey }: Claim): boolean {
  const record = recordOf(world, entity)
  if (!record) return false
  // `reinsert` brings an entity back under its id, and knows nothing of owners.
  return record.id === id || (record.owner === owner && record.ownerKey === ownerKey)
}

/** Whether an entity is in the world, or only waits for its owner to return. */
export function isPresent(world: World, entity: object): boolean {
  return world.has(entity) || Owners.of(world).parked.has(entity as Data)
}

/** The entities that are in the world and whose record passes `test`, and then all that are parked. */
export function presentIn(world: World, test?: (record: EntityRecord) => unknown): Data[] {
  const here = test ? recordsWhere(world, test).map(({ entity }) => entity) : world.entities
  return here.concat([...Owners.of(world).parked.keys()])
}

/** Makes a claim, and leaves the world as it is. */
export function registerClaim(world: World, entity: object, owner: Claimant, key: string): Claim {
  const { claims, known } = Owners.of(world)
  const claim = new Claim(world, entity as Data, owner, key)
  claims.set(entity, claim)
  known.add(labelOf(claim))
  // Many at once, since finding a Set's first item walks over all that were deleted before it.
  if (known.size > 2 * REMEMBERED)
    for (const old of [...known].slice(0, REMEMBERED)) known.delete(old)
  return claim
}

/**
 * Adds an entity, if need be, for an owner who keeps it through restores and rewinds. If a loaded
 * entity waits under this key, its values, references and timers pass to this one.
 */
export function claimEntity(world: World, entity: object, owner: Claimant, key: string): Claim {
  const owners = Owners.of(world)
  const claim = registerClaim(world, entity, owner, key)
  world.defer(() => {
    if (!owners.adopt?.(claim)) world.add(entity)
    setOwner(world, entity, claim)
    owners.noteStart?.(claim)
  }, entity)
  return claim
}

/** Whom an entity belongs to, if its owner knows it by a key. */
export function ownerOf(world: World, entity: object): { owner: string; key: string } | undefined {
  const { owner, ownerKey: key } = recordOf(world, entity) ?? {}
  return owner === undefined || key === undefined ? undefined : { owner, key }
}

/** Fires at the end of each restore and rewind. */
export function onLoaded(world: World): Signal<[kind: LoadKind]> {
  return Owners.of(world).onLoaded
}
