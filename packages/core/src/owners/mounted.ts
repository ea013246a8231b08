// What React has mounted in a world (D3). The bindings only describe it here. What a load does about
// it is decided in loading/mount-keeper.ts, which a game without saves or a history does not ship.
import { ensure, type Signal, type World } from "../kernel/index.js"

/** An `<Entity>` or a `useSpawn`. */
export interface MountedOwner {
  /** The list row that it is in, with the id that the row's entity had. */
  readonly row: { readonly entity: object; readonly id?: number | undefined } | undefined
  readonly saveAs: string | undefined
  /** Whether it is neither hidden nor suspended. */
  readonly shown?: boolean
  /** The same for the owners that mounted together. */
  readonly commit?: number
  /** Calls `done` once its root has rendered all that is pending now, and it is shown. */
  readonly afterRenders?: (done: () => void) => void
  /** Hears that it has been hidden or unmounted. */
  onHidden?: () => void
  /** After a load, the owners with which it waits for React to render. A later load forms new groups. */
  wave?: MountedOwner[] | undefined
}

/** An entity that an owner has added. */
export interface MountedEntity {
  readonly owner: MountedOwner
  /** Its place among the owner's entities. */
  readonly index: number
  /** A shallow copy of the entity as it was mounted. */
  readonly start: object
  /** The id of the life that the owner holds. */
  id?: number | undefined
  /** Whether a load has written into it. */
  isLoaded?: boolean
}

/** A `<Component>`. */
export interface MountedComponent {
  readonly name: PropertyKey
  /** Its `data` or its ref. */
  readonly value: unknown
  readonly initial: unknown
  /** Follows the entity through a load, and with `refill`, writes what it stands for if that is missing. */
  hearLoad(refill: boolean): void
}

/** Adds and removes the owners' entities, once something can load the world. */
export interface Keeper {
  add(entity: object): void
  /** Hears that its owner has another `saveAs`. */
  rename(entity: object): void
  remove(entity: object, mounted: MountedEntity): void
  /** The entities that hold loaded values for their next owner, and so must not be written to. */
  readonly parked: ReadonlyMap<object, unknown>
}

/** All that is mounted in one world, by entity, in the order of mounting. */
export interface Mounted {
  readonly entities: Map<object, MountedEntity>
  readonly components: Map<object, Set<MountedComponent>>
  keeper?: Keeper
  /** True within `withoutExits`. */
  skipsExits?: boolean
  /** On a replica: whether the host decides a component, which `<Component>` then leaves alone. */
  isRemote?: ((entity: object, name: PropertyKey) => boolean) | undefined
  /** For views that do not poll: fires for each entity that a replica writes to, which it does directly. */
  onWritten?: Signal<[entity: object]>
}

/** What React has mounted in this world. */
export function mountedIn(world: World): Mounted {
  const make = (): Mounted => ({ entities: new Map(), components: new Map() })
  return ensure(world.context, mountedIn, make) as Mounted
}

/** Runs `remove`, whose entities make way for a load or pass out of view. They have not died, so no view lets them linger. */
export function withoutExits(world: World, remove: () => void): void {
  const mounted = mountedIn(world)
  if (mounted.skipsExits) return remove()
  // Inside a listener the removals wait their turn, so the flag has to wait with them.
  world.defer(() => (mounted.skipsExits = true))
  try {
    remove()
  } finally {
    world.defer(() => (mounted.skipsExits = false))
  }
}
