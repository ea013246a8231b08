// An entity's values as a flat list of lines. Only what is unfolded is read.
import type { World } from "@troupe-ecs/core"
import { isObject } from "../../internal/checks.js"
import { type Child, type Children, childrenOf, componentsOf, propertyOf } from "./children.js"
import { baseOf, keysOf, read, Thrown } from "./properties.js"
import { formatNumber, preview } from "./text.js"

/** The labels that lead from an entity to a value. */
export type Path = readonly string[]

/** How many children are shown at each unfolded path, by `keyOf`. 0 is folded. */
export type Folds = ReadonlyMap<string, number>

export const PAGE = 50

export type Cell =
  | { kind: "number" | "string" | "boolean" | "text" | "error"; text: string }
  | { kind: "link"; text: string; id: number }
  | { kind: "vector"; axes: { label: string; text: string }[] }

export type Line =
  | { path: Path; cell: Cell; unfolded?: boolean | undefined; enabled?: boolean | undefined }
  | { path: Path; shown: number; hidden: number }

const AXES = [
  ["x", "y", "z", "w"],
  ["r", "g", "b", "a"],
]

export function keyOf(path: Path): string {
  return JSON.stringify(path)
}

export function outline(world: World, entity: object, folds: Folds): Line[] {
  const lines: Line[] = []

  function addAll({ total, shown }: Children, path: Path, ancestors: object[]): void {
    for (const child of shown) add(child, [...path, child.label], ancestors)
    if (total > shown.length) {
      lines.push({ path, shown: shown.length, hidden: total - shown.length })
    }
  }

  function add(child: Child, path: Path, ancestors: object[]): void {
    const { value } = child
    const enabled = path.length === 1 ? isEnabled(world, entity, child) : undefined
    if (!isObject(value) || Thrown.is(value) || world.has(value)) {
      lines.push({ path, enabled, cell: leafOf(world, child) })
    } else if (ancestors.includes(value)) {
      lines.push({ path, enabled, cell: { kind: "text", text: "(circular)" } })
    } else {
      const axes = axesOf(value)
      const whole = axes.length > 0 && keysOf(value).length === axes.length
      const unfolds = path.length === 1 && isSmallLiteral(value)
      const limit = whole ? 0 : (folds.get(keyOf(path)) ?? (unfolds ? PAGE : 0))
      const cell: Cell =
        axes.length > 0 && limit === 0
          ? { kind: "vector", axes }
          : { kind: "text", text: preview(world, value) }
      lines.push({ path, enabled, cell, unfolded: whole ? undefined : limit > 0 })
      if (limit > 0) addAll(childrenOf(world, value, limit), path, [...ancestors, value])
    }
  }

  addAll(componentsOf(entity, folds.get(keyOf([])) ?? 4 * PAGE), [], [])
  return lines
}

function leafOf(world: World, { value, write }: Child): Cell {
  if (write) {
    if (typeof value === "number") return { kind: "number", text: formatNumber(value) }
    if (typeof value === "boolean") return { kind: "boolean", text: String(value) }
    // An input drops line breaks, so an edit would damage such a string.
    if (typeof value === "string" && value.length <= 2000 && !/[\r\n]/.test(value)) {
      return { kind: "string", text: value }
    }
  }
  const text = preview(world, value)
  if (world.has(value)) return { kind: "link", text, id: world.id(value)! }
  return { kind: Thrown.is(value) ? "error" : "text", text }
}

/** The parts of a vector or a colour, which share one line. */
function axesOf(value: object): { label: string; text: string }[] {
  const names = AXES.find(([a, b]) => [a!, b!].every((key) => typeof read(value, key) === "number"))
  const parts = (names ?? []).map((key) => propertyOf(value, key))
  const present = parts.filter((part) => part.value !== undefined)
  return present.every((part) => part.write && typeof part.value === "number")
    ? present.map((part) => ({ label: part.label, text: formatNumber(part.value as number) }))
    : []
}

function isSmallLiteral(value: object): boolean {
  try {
    return !baseOf(value) && keysOf(value).length <= 6
  } catch {
    return false
  }
}

function isEnabled(world: World, entity: object, { key }: Child): boolean {
  try {
    return world.isComponentEnabled(entity, key!)
  } catch {
    // The getter threw, which the line shows.
    return true
  }
}
