// Keeps what React has mounted right through restores and rewinds (D3): it gives each entity a claim
// and a key, passes loaded values on to an owner's successor, and has <Component>s put back what is lost.
import { type Data, type World } from "../kernel/index.js"
import {
  type Keeper,
  type Mounted,
  type MountedEntity,
  type MountedOwner,
  mountedIn,
} from "../owners/mounted.js"
import { claimEntity, Owners, registerClaim, setOwner } from "../owners/owners.js"
import { isCaptured } from "../values/handles.js"
import { get, keysOf } from "../values/properties.js"
import { LoadWave } from "./load-wave.js"
import { UnclaimedEntities } from "./unclaimed.js"

/** Begins a key that holds the first id of a row's entity, which a save therefore has to keep. */
export const BY_ID = "#"

/** Call it before each save, checkpoint and load. From the first call on, React's entities have claims. */
export function keepMounted(world: World): void {
  const mounted = mountedIn(world)
  mounted.keeper ??= new MountKeeper(world, mounted)
  const unclaimed = UnclaimedEntities.of(world)
  // Each load leaves every <Component> whole, so what is missing now, the game has taken.
  for (const [entity, components] of mounted.components) {
    if (!world.has(entity)) continue
    for (const { name, value, initial } of components) {
      if (value === undefined && initial === undefined) continue
      if (get(entity as Data, name as string) === undefined) unclaimed.noteDropped(entity, [name])
    }
  }
}

class MountKeeper implements Keeper {
  readonly parked: ReadonlyMap<object, unknown>
  readonly #world: World
  readonly #mounted: Mounted
  readonly #owners: Owners
  /** Those that a load has written into. */
  readonly #loaded = new WeakSet<MountedEntity>()
  readonly #wave = new LoadWave()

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
    if (claim.isLoaded) this.#refill(entity)
    claim.isLoaded = false
  }

  rename(entity: object): void {
    if (this.#mounted.entities.get(entity)!.id === this.#world.id(entity)) this.add(entity)
  }

  remove(entity: object, mounted: MountedEntity): void {
    const claim = this.#owners.claims.get(entity)
    if (!claim) return
    const isCutShort = this.#wave.has(mounted.owner) && this.#loaded.has(mounted)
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
      mounted.id = this.#owners.claims.get(entity)?.id
      if (!claim?.isLoaded) continue
      claim.isLoaded = false
      if (hasRow) {
        this.#loaded.add(mounted)
        loaded.add(owner)
      } else {
        // The old row may linger, and the owner in the new one must not have to wait for that.
        UnclaimedEntities.of(world).handOn(claim)
      }
    }
    this.#wave.begin(loaded)
    for (const entity of this.#mounted.components.keys()) this.#refill(entity)
  }

  #refill(entity: object): void {
    const dropped = UnclaimedEntities.of(this.#world).dropped.get(entity)
    for (const component of this.#mounted.components.get(entity) ?? []) {
      component.hearLoad(!dropped?.has(component.name) || isCaptured(component.value))
    }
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
    return claims.get(row.entity)?.ownerKey ?? `${BY_ID}${firstIds.get(row.entity) ?? row.id}`
  }
}
