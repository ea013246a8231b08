// The order in which prefabs are checked, and in which starting entities are made.
import { cascadeNames } from "../../relations/registry.js"
import { describe, isObject } from "../../support/arguments.js"
import type { SourceLocation } from "../../support/json/location.js"
import { formatCycle, inOrder } from "../../support/order.js"
import { type Data, get } from "../../values/properties.js"
import { basesOf, type Blueprint, ownChildrenOf } from "./blueprint.js"
import type { Entry } from "./document.js"
import type { Plan } from "./plan.js"

/** A prefab of the level, or the index of a starting entity. */
type Need = Entry<Blueprint> | number

/** The level's prefabs, each after its bases and children. */
export function orderPrefabs(plan: Plan): Iterable<Entry<Blueprint>> {
  return inOrder(
    plan.prefabs.values(),
    ({ json }) => needsOf(plan, json).filter((need) => typeof need !== "number"),
    (ring) => cycle(ring[0]!.place, ring, "needs the next to exist first", "one base or child"),
  )
}

/** As listed, but each after those that it refers to, as far as a ring of references allows. */
export function orderEntities(plan: Plan): Iterable<number> {
  if (plan.mentions.of("entity").size === 0) return plan.entities.keys()
  const entered = new Set<Need>()
  const ordered = inOrder<Need>(plan.entities.keys(), (item) => {
    entered.add(item)
    const blueprint = typeof item === "number" ? plan.entities[item]! : item.json
    return needsOf(plan, blueprint).filter((need) => !entered.has(need))
  })
  return [...ordered].filter((item) => typeof item === "number")
}

/** The relation would refuse an entity that is its own ancestor, but only at the start. */
export function refuseAncestorRings(plan: Plan): void {
  const { entities, entityNames } = plan
  for (const key of cascadeNames(plan.registry.world)) {
    const parentOf = (index: number): number[] => {
      const parent = get(entities[index]!.components ?? {}, key) as Data | null | undefined
      return parent?.$entity ? referencesIn(plan, parent) : []
    }
    inOrder(entityNames.values(), parentOf, (ring) => {
      const members = ring.map((index) => entities[index]!)
      const relationship = `has the next as its ${describe(String(key))}`
      return cycle(plan.placeOf(ring[0]!), members, relationship, "one of these")
    })
  }
}

function needsOf(plan: Plan, blueprint: Blueprint): Need[] {
  const below = [...Object.values(blueprint.prefabChildren ?? {}), ...ownChildrenOf(blueprint)]
  return [
    ...basesOf(blueprint).flatMap((name) => plan.prefabs.get(name) ?? []),
    ...below.flatMap((child) => (child ? needsOf(plan, child) : [])),
    // Sorted, so that the order of a document's keys does not decide the order of its entities.
    ...referencesIn(plan, Object.values(blueprint.components ?? {})).sort((a, b) => a - b),
  ]
}

function referencesIn(plan: Plan, json: unknown): number[] {
  if (!isObject(json)) return []
  if ("$entity" in json) return [plan.entityNames.get(String(json.$entity).normalize())!]
  return Object.values(json).flatMap((part) => referencesIn(plan, part))
}

function cycle(at: SourceLocation, ring: Blueprint[], relationship: string, link: string): Error {
  const names = formatCycle(ring.map(({ name }) => describe(name)))
  return at.error(`each of these ${relationship}: ${names}. Remove ${link}.`, "CYCLE")
}
