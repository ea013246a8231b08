// Without `saveAs`, nothing tells who a player is, so a save knows them by a key that no other client
// will ever have. It lasts as long as their seat, which is through drops and reloads.
import { claimEntity, ownerOf, Owners } from "@troupe-ecs/core/internal"
import { randomIdentity } from "../protocol/hash.js"
import type { Shared } from "./shared.js"

const GUEST = "troupe.guest:"

/** A key for one client. */
export function guestKey(): string {
  return GUEST + randomIdentity()
}

/**
 * Deals with the entities that a save has brought for the guests of another host, who cannot come for
 * them. They go as they would have with their players. But an `onLeave` may be there to keep them, so
 * with one they stay, as nobody's.
 */
export function dismissGuests({ world, options }: Shared): void {
  const { claims } = Owners.of(world)
  const orphans = world.entities.filter((entity) => {
    const its = ownerOf(world, entity)
    return its?.owner === "host" && its.key.startsWith(GUEST) && !claims.has(entity)
  })
  if (!options.onLeave) return world.removeAll(orphans)
  for (const entity of orphans) claimEntity(world, entity, "host", guestKey()).end()
}
