// Keeps what React has mounted right through restores and rewinds (D3): it gives each entity a claim
// and a key, passes loaded values on to an owner's successor, and has <Component>s put back what is lost.
import { type Data, type World } from "../kernel/index.js"
import {
  type Keeper,
  type Mounted,
  type MountedComponent,
  type MountedEntity,
  type MountedOwner,
  mountedIn,
} from "../owners/mounted.js"
import { claimEntity, Owners, type Ownership, registerClaim, setOwner } from "../owners/owners.js"
import { isCaptured } from "../values/handles.js"
import { get, keysOf } from "../values/properties.js"
import { beginWave } from "./load-wave.js"
import { UnclaimedEntities } from "./unclaimed.js"

/** The first id of a row's entity, if this is the key of an owner in that row. A save has to keep that id. */
export function rowIdOf({ ownerKey }: Ownership): number | undefined {
  const id = /^#(\d+)\{/.exec(ownerKey ?? "")?.[1]
  return id === undefined ? undefined : Number(id)
}

/** Call it before each save, checkpoint and load. From the first call on, React's entities have claims. */
export function keepMounted(world: World): void {
  const mounted = mountedIn(world)
  mounted.keeper ??= new MountKeeper(world, mounted)
  const unclaimed = UnclaimedEntities.of(world)
  // Each load leaves every <Component> whole, so what is missing now, the game has taken.
  for (const [entity, components] of mounted.components) {
    for (const { name, value, initial } of components) {
      if (get(entity, name as string) !== undefined || !world.has(entity)) continue
      if (value !== undefined || initial !== undefined) unclaimed.noteDropped(entity, [name])
    }
  }
}

/** Forgets what waits for an owner in a row whose entity is gone, since no row will have that key again. */
export function forgetLostRows(world: World): void {
  const unclaimed = UnclaimedEntities.of(world)
  const inRows = unclaimed.all.filter((one) => one.state !== "joined" && rowIdOf(one) !== undefined)
  if (inRows.length === 0) return
  const { firstIds } = Owners.of(world)
  const ids = new Set<unknown>(
    world.entities.map((entity) => firstIds.get(entity) ?? world.id(entity)),
  )
  unclaimed.replace(inRows.filter((one) => !ids.has(rowIdOf(one))))
}

class MountKeeper implements Keeper {
  readonly parked: ReadonlyMap<object, unknown>
  readonly #world: World
  readonly #mounted: Mounted
  readonly #owners: Owners

  constructor(world: World, mounted: Mounted) {
    this.#world = world
    this.#mounted = mounted
    this.#owners = Owners.of(world)
    this.parked = this.#owners.parked
    for (const [entity, one] of mounted.entities) {
      const claim = registerClaim(world, entity, "react", this.#keyOf(one))
      if (one.id === undefined || one.id === world.id(entity)) setOwner(world, entity, claim)
    }
    this.#owners.onLoaded.subscribe(() => this.#hearLoad())
  }

  add(entity: object): void {
    const mounted = this.#mounted.entities.get(entity)!
    const claim = claimEntity(this.#world, entity, "react", this.#keyOf(mounted))
    if (claim.isLoaded) this.#refill(entity, this.#mounted.components.get(entity) ?? [])
    claim.isLoaded = false
  }

  rename(entity: object): void {
    if (this.#mounted.entities.get(entity)!.id === this.#world.id(entity)) this.add(entity)
  }

  remove(entity: object, mounted: MountedEntity): void {
    const claim = this.#owners.claims.get(entity)
    if (!claim) return
    const isCutShort = mounted.owner.wave && mounted.isLoaded
    if (isCutShort) UnclaimedEntities.of(this.#world).handOn(claim)
    else claim.release()
  }

  #hearLoad(): void {
    const world = this.#world
    const loaded = new Set<MountedOwner>()
    for (const [entity, mounted] of this.#mounted.entities) {
      const { owner } = mounted
      const hasRow = !owner.row || world.id(owner.row.entity) === owner.row.id
      const claim = this.#owners.claims.get(entity)
      // It was handed on, and its row is back before React has dropped it.
      if (!claim && hasRow) this.add(entity)
      mounted.id = (claim ?? this.#owners.claims.get(entity))?.id
      if (!claim?.isLoaded) continue
      claim.isLoaded = false
      if (hasRow) {
        mounted.isLoaded = true
        loaded.add(owner)
      } else {
        // The old row may linger, and the owner in the new one must not have to wait for that.
        UnclaimedEntities.of(world).handOn(claim)
      }
    }
    beginWave(loaded)
    this.#mounted.components.forEach((components, entity) => this.#refill(entity, components))
  }

  #refill(entity: object, components: Iterable<MountedComponent>): void {
    for (const component of components) {
      const { name, value } = component
      const isMissing = get(entity, name as string) === undefined
      component.hearLoad(isMissing && (isCaptured(value) || !this.#isDropped(entity, name)))
    }
  }

  #isDropped(entity: object, name: PropertyKey): boolean {
    return !!UnclaimedEntities.of(this.#world).dropped.get(entity)?.has(name)
  }

  /** An unnamed owner is known by its row and its components. Equal keys pair up in order. */
  #keyOf({ owner: { saveAs, row }, index, start }: MountedEntity): string {
    const names = keysOf(start).filter((name) => get(start as Data, name) !== undefined)
    const key = saveAs ?? `${this.#nameOfRow(row)}{${names.map(String).sort().join()}}`
    return index === 0 ? key : `${key}[${index}]`
  }

  /** Rows mount in any order, and come back from a restore in the world's, with new ids. */
  #nameOfRow(row: MountedOwner["row"]): string {
    if (!row) return ""
    const { claims, firstIds } = this.#owners
    return claims.get(row.entity)?.ownerKey ?? `#${firstIds.get(row.entity) ?? row.id}`
  }
}
