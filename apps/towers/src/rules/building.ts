import { type Frame, sortBy } from "@troupe-ecs/core"
import { powers, world } from "../world"

const BUILD_TIME = 2.5
export const RELAY_BOOST = 0.4

export const towers = world.with("tower", "position")
export const relays = towers.where((e) => e.model === "relay")
const sites = world.with("site")
/** The sites that the player has paid for. The others are the map's. */
export const orders = sites.without("madeByLevel")
export const buildQueue = sortBy(sites, (e) => e.site.ticket)

export function build({ delta }: Frame): void {
  const next = buildQueue.first
  if (next && (next.site.progress += delta / BUILD_TIME) >= 1) world.removeComponent(next, "site")
}

/** Links each relay to the armed towers in its range. A link ends by itself when its tower goes. */
export function connect(): void {
  for (const relay of relays) {
    for (const tower of towers) {
      const isNear = tower.position.distanceTo(relay.position) <= relay.tower.range
      if (!isNear || relays.has(tower)) powers.remove(relay, tower)
      else if (!relay.powers?.has(tower)) powers.add(relay, tower, RELAY_BOOST)
    }
  }
}
