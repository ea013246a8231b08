import type { World } from "@troupe-ecs/core"
import { type Claim, claimEntity, lastingNameOf, wrong } from "@troupe-ecs/core/internal"
import { rowOf, type Scope } from "../internal/scope.js"
import { stateOf } from "../internal/world-state.js"
import type { Lifetime } from "./mount-lifetime.js"
import { refill } from "./slot.js"

/** Refuses a `saveAs` that is no name. */
export function expectSaveAs(saveAs: unknown, owner: string): void {
  if (saveAs === undefined || (typeof saveAs === "string" && saveAs !== "")) return
  throw wrong(`"saveAs" of ${owner}`, saveAs, "a name")
}

/**
 * Adds entities once, keeps them through restores and rewinds (D3), and removes them at the end,
 * unless the game has done so by then (R1).
 */
export class Ownership implements Lifetime {
  readonly #world: World
  /** The list row that the owner is in. */
  readonly #row: Scope | undefined
  /** An entity that was in the world already has no claim. */
  readonly #claims = new Map<object, Claim | undefined>()
  readonly #released: WeakMap<object, number> | undefined
  #saveAs: string | undefined
  /** Whether a load has replaced the row, so that the entities have passed to the owner in the new one. */
  #hasHandedOn = false

  /** With `released`, it notes there the id of each entity that it removes. */
  constructor(world: World, scope: Scope | undefined, released?: WeakMap<object, number>) {
    this.#released = released
    this.#world = world
    this.#row = rowOf(scope, world)
  }

  /** Adds those that are new to it, and removes those that it held and that are not among them. */
  hold(entities: readonly object[], saveAs?: string): void {
    const world = this.#world
    const { joining, owned } = stateOf(world)
    const isRenamed = saveAs !== this.#saveAs
    this.#saveAs = saveAs
    // In a batch, what a listener throws waits until every entity has been dealt with.
    world.batch(() => {
      const kept = new Set(entities)
      for (const [entity, claim] of this.#claims) {
        if (kept.has(entity)) continue
        this.#claims.delete(entity)
        if (claim) this.#letGo(claim)
      }
      entities.forEach((entity, index) => {
        joining.delete(entity)
        const held = this.#claims.get(entity)
        if (held) {
          if (isRenamed && held.id === world.id(entity))
            this.#claim(entity, this.#keyOf(entity, index))
        } else if (world.has(entity)) this.#claims.set(entity, undefined)
        else if (!this.#claims.has(entity)) {
          owned.add(entity)
          this.#claim(entity, this.#keyOf(entity, index))
        }
      })
    })
  }

  /** Follows a restore or a rewind. Returns whether it wrote into an entity that stays here. */
  hearLoad(): boolean {
    const row = this.#row
    const claims = [...this.#claims.values()].filter((claim) => claim !== undefined)
    const isLoaded = claims.some((claim) => claim.isLoaded)
    const hasRow = !row || this.#world.id(row.entity) === row.id
    if (hasRow && this.#hasHandedOn) {
      // The row is back before React has dropped it.
      this.#hasHandedOn = false
      for (const { entity, ownerKey } of claims) this.#claim(entity, ownerKey)
    } else if (!hasRow && isLoaded) {
      // The old row may linger, and the new one must not have to wait for that.
      this.#hasHandedOn = true
      for (const claim of claims) claim.handOn()
      this.settle()
    }
    return hasRow && isLoaded
  }

  /** The owner has outlasted what a load set off. If it leaves from now on, nobody inherits. */
  settle(): void {
    for (const claim of this.#claims.values()) if (claim) claim.isLoaded = false
  }

  end(): void {
    this.hold([])
  }

  #claim(entity: object, key: string): void {
    this.#claims.set(entity, claimEntity(this.#world, entity, "react", key))
    // It may have taken over a saved entity, which is as good as a load.
    refill(this.#world, entity)
  }

  #letGo(claim: Claim): void {
    const { entity, id } = claim
    stateOf(this.#world).owned.delete(entity)
    if (id !== undefined && id === this.#world.id(entity)) this.#released?.set(entity, id)
    claim.handOn()
  }

  /** An unnamed owner is known by its components and its row. Equal keys pair up in order. */
  #keyOf(entity: object, index: number): string {
    let key = this.#saveAs
    if (key === undefined) {
      const names = Object.keys(entity).filter((name) => entity[name as keyof object] !== undefined)
      const row = this.#row ? lastingNameOf(this.#world, this.#row.entity) : ""
      key = `${row}{${names.sort().join()}}`
    }
    return index === 0 ? key : `${key}[${index}]`
  }
}
