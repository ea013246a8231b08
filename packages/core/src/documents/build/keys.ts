// The keys by which a level knows its entities after a restore, a rewind or a restart (D3).
//   boss       the starting entity of that name
//   tank#2     the third starting entity that has this prefab and no name
//   boss/0     a child, by its place among its parent's. That of a spawned entity is just /0
//   setup:3    the fourth entity that `setup` spawned, or setup:hero for one with a name
import { recordOf, type World } from "../../kernel/index.js"
import { KeyMoves } from "../../owners/key-moves.js"
import { setOwner } from "../../owners/owners.js"
import type { Arrival } from "../../prefabs/spawn.js"
import type { Data } from "../../values/properties.js"
import type { Plan } from "../parse/plan.js"
import { NAME_MARK, ownerOfLevel } from "../marks.js"
import type { Placement } from "./builder.js"

const BY_SETUP = "setup:"

/** Gives a key to each placement of `plan`, and to its entity. */
export function assignKeys(plan: Plan, level: string, roots: readonly Placement[]): void {
  const owner = ownerOfLevel(level)
  const placements = withDescendants(roots)
  // Those that a reload has kept have a key already.
  const kept = placements.filter(({ key }) => key).map((one) => ({ one, old: one.key }))
  const counts = new Map<string, number>()
  plan.entities.forEach(({ name, prefab = "" }, index) => {
    const root = roots[index]!
    if (name !== undefined) return void (root.key = escape(name))
    const kind = escape(prefab)
    const count = counts.get(kind) ?? 0
    counts.set(kind, count + 1)
    root.key = `${kind}#${count}`
  })
  for (const { entity, key, children } of placements) {
    setOwner(plan.registry.world, entity, { owner, ownerKey: key })
    children.forEach((child, index) => child && (child.key = `${key}/${index}`))
  }
  const moved = kept.flatMap(({ one, old }) => (one.key === old ? [] : [[old, one.key] as const]))
  KeyMoves.note(plan.registry.world, owner, moved)
}

/** Gives keys to the children that `level.spawn` has made. */
export function assignChildKeys(world: World, level: string, arrivals: readonly Arrival[]): void {
  const counts = new Map<Data, number>()
  for (const { entity, parent } of arrivals) {
    if (!parent) continue
    const index = counts.get(parent) ?? 0
    counts.set(parent, index + 1)
    setOwner(world, entity, { owner: ownerOfLevel(level), ownerKey: `/${index}` })
  }
}

/** Gives the children in a spawned family their places after a patch. Those of `setup`'s are `setup`'s. */
export function assignSlotKeys(world: World, level: string, root: Placement): void {
  for (const { entity: parent, children } of withDescendants([root])) {
    const inherited = isBySetup(world, parent) ? keyOf(world, parent) : ""
    for (const [index, child] of children.entries()) {
      if (!child) continue
      const stem = keyOf(world, child.entity)?.replace(/\/\d+$/, "") ?? inherited
      setOwner(world, child.entity, { owner: ownerOfLevel(level), ownerKey: `${stem}/${index}` })
    }
  }
}

/** Gives keys to those of `entities` that have come during the start and are not in its documents. */
export function assignSetupKeys(world: World, level: string, entities: readonly Data[]): void {
  let count = 0
  for (const entity of entities) {
    const slot = keyOf(world, entity) ?? ""
    if (slot !== "" && !slot.startsWith("/")) continue
    const name = entity[NAME_MARK] === undefined ? count++ : escape(entity[NAME_MARK])
    setOwner(world, entity, { owner: ownerOfLevel(level), ownerKey: BY_SETUP + name + slot })
  }
}

export function keyOf(world: World, entity: object): string | undefined {
  return recordOf(world, entity)?.ownerKey
}

/** Whether `setup` spawned it, and so will do that again at the next start. */
export function isBySetup(world: World, entity: object): boolean {
  return !!keyOf(world, entity)?.startsWith(BY_SETUP)
}

/** The place that a child was made for among its parent's children, if that is known. */
export function childIndexOf(world: World, child: object): number | undefined {
  const index = /\/(\d+)$/.exec(keyOf(world, child) ?? "")?.[1]
  return index === undefined ? undefined : Number(index)
}

/** Parents first. A prefab from code may be too deep for recursion. */
export function withDescendants(roots: readonly Placement[]): Placement[] {
  const all = [...roots]
  for (const { children } of all) for (const child of children) if (child) all.push(child)
  return all
}

function escape(name: unknown): string {
  return String(name)
    .normalize()
    .replace(/[#/:%]/g, encodeURIComponent)
}
