// The order in which prefabs are checked, and in which starting entities are made.
import { cascadeNames } from "../../relations/registry.js"
import type { World } from "../../kernel/index.js"
import { describe } from "../../support/arguments.js"
import { formatCycle, inOrder } from "../../support/order.js"
import { get } from "../../values/properties.js"
import { type Blueprint, blueprintsBelow } from "./blueprint.js"
import { Marked } from "./values.js"

/** What the orders are worked out from. An entity is known by its index in all the documents. */
export interface Contents {
  readonly prefabs: ReadonlyMap<string, Blueprint>
  readonly entityNames: ReadonlyMap<string, number>
  readonly entityCount: number
  entityAt(index: number): Blueprint
}

/** The level's prefabs, each after its bases and children. */
export function orderPrefabs({ prefabs }: Contents): Iterable<Blueprint> {
  const needsOf = (blueprint: Blueprint): Blueprint[] => [
    ...blueprint.bases.flatMap(({ name }) => prefabs.get(name) ?? []),
    ...blueprintsBelow(blueprint).flatMap(needsOf),
  ]
  return inOrder(prefabs.values(), needsOf, (ring) =>
    cycle(ring, "needs the next to exist first", "Remove one base or child."),
  )
}

/** As listed, but each after those that it refers to, as far as a ring of references allows. */
export function orderEntities(contents: Contents): number[] {
  const { prefabs, entityNames, entityCount } = contents
  const needsOf = (blueprint: Blueprint): (Blueprint | number)[] => [
    ...blueprint.bases.flatMap(({ name }) => prefabs.get(name) ?? []),
    ...blueprintsBelow(blueprint).flatMap(needsOf),
    // Sorted, so that the order of a document's keys does not decide the order of its entities.
    ...blueprint.components.markers
      .flatMap(({ marker, name }) => (marker === "$entity" ? entityNames.get(name)! : []))
      .sort((a, b) => a - b),
  ]
  const entered = new Set<Blueprint | number>()
  const ordered = inOrder<Blueprint | number>(Array(entityCount).keys(), (item) => {
    entered.add(item)
    const blueprint = typeof item === "number" ? contents.entityAt(item) : item
    return needsOf(blueprint).filter((need) => !entered.has(need))
  })
  return [...ordered].filter((item) => typeof item === "number")
}

/** The relation would refuse an entity that is its own ancestor, but only at the start. */
export function refuseAncestorRings(contents: Contents, world: World): void {
  for (const key of cascadeNames(world)) {
    const parentOf = (index: number): number[] => {
      const parent = get(contents.entityAt(index).components.values, key)
      const isEntity = parent instanceof Marked && parent.marker === "$entity"
      return isEntity ? [contents.entityNames.get(parent.name)!] : []
    }
    inOrder(contents.entityNames.values(), parentOf, (ring) => {
      const members = ring.map((index) => contents.entityAt(index))
      return cycle(members, `has the next as its ${describe(String(key))}`, "Remove one of these.")
    })
  }
}

function cycle(members: Blueprint[], relationship: string, fix: string): Error {
  const names = formatCycle(members.map(({ name }) => describe(name)))
  return members[0]!.place.error(`each of these ${relationship}: ${names}. ${fix}`, "CYCLE")
}
