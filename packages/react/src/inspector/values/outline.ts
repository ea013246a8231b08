// An entity's values as a flat list of lines. Only what is unfolded is read.
import type { World } from "@troupe-ecs/core"
import { isObject } from "@troupe-ecs/core/internal"
import {
  type Child,
  type Children,
  childrenOf,
  componentsOf,
  type Path,
  propertyOf,
} from "./children.js"
import { colorOf } from "./colors.js"
import type { Game } from "./game.js"
import { preview } from "./preview.js"
import { baseOf, fieldsOf, read, Thrown } from "./properties.js"
import { formatNumber } from "./text.js"

/** How many children are shown at each unfolded path, by `keyOf`. 0 is folded. */
export type Folds = ReadonlyMap<string, number>

export const PAGE = 50

export type Cell =
  | { kind: "number" | "string" | "boolean" | "text" | "error"; text: string }
  | { kind: "reference"; text: string; id: number; writable: boolean }
  | { kind: "vector"; axes: { label: string; text: string }[] }

export interface ValueLine {
  kind: "value"
  path: Path
  cell: Cell
  /** Absent if there is nothing to unfold. */
  unfolded?: boolean | undefined
  /** Only for a colour: its CSS. */
  color?: string | undefined
  /** Only for a component. */
  enabled?: boolean | undefined
  /** Only for an entry of a map whose key is an entity. */
  targetId?: number | undefined
}

export type Line =
  | ValueLine
  | { kind: "more"; path: Path; shown: number; hidden: number }
  | { kind: "new link"; path: Path }

const AXES = [
  ["x", "y", "z", "w"],
  ["r", "g", "b", "a"],
]

/** A component, or a link's data, with at most this many fields or links starts unfolded. */
const SMALL = 6

export function keyOf(path: Path): string {
  return JSON.stringify(path)
}

export function outline(game: Game, entity: object, folds: Folds): Line[] {
  const { world } = game
  const lines: Line[] = []

  function addAll({ total, shown }: Children, path: Path, ancestors: object[]): void {
    for (const child of shown) add(child, [...path, child.label], ancestors)
    const hidden = total - shown.length
    if (hidden > 0) lines.push({ kind: "more", path, shown: shown.length, hidden })
  }

  function add(child: Child, path: Path, ancestors: object[]): void {
    const { value, target } = child
    const isComponent = path.length === 1
    const enabled = isComponent ? isEnabled(world, entity, child) : undefined
    const color = child.write || isObject(value) ? colorOf(child.label, value)?.css : undefined
    const targetId = target && world.id(target)
    const line = { kind: "value", path, enabled, color, targetId } as const
    if (!isObject(value) || Thrown.is(value) || world.id(value) !== undefined) {
      lines.push({ ...line, cell: leafOf(game, child) })
    } else if (ancestors.includes(value)) {
      lines.push({ ...line, cell: { kind: "text", text: "(circular)" } })
    } else {
      const axes = axesOf(value)
      const whole = axes.length > 0 && fieldsOf(value).length === axes.length
      const links = isComponent ? countLinks(world, value) : undefined
      const unfolds =
        (isComponent || target) && (links === undefined ? isSmallLiteral(value) : links <= SMALL)
      const limit = whole ? 0 : (folds.get(keyOf(path)) ?? (unfolds ? PAGE : 0))
      const cell: Cell =
        axes.length > 0 && limit === 0
          ? { kind: "vector", axes }
          : { kind: "text", text: preview(game, value) }
      lines.push({ ...line, cell, unfolded: whole ? undefined : limit > 0 })
      if (limit === 0) return
      addAll(childrenOf(game, value, limit), path, [...ancestors, value])
      if (links !== undefined) lines.push({ kind: "new link", path })
    }
  }

  addAll(componentsOf(entity, folds.get(keyOf([])) ?? 4 * PAGE), [], [])
  return lines
}

function leafOf(game: Game, { value, write }: Child): Cell {
  if (write) {
    if (typeof value === "number") return { kind: "number", text: formatNumber(value) }
    if (typeof value === "boolean") return { kind: "boolean", text: String(value) }
    // An input drops line breaks, so an edit would damage such a string.
    if (typeof value === "string" && value.length <= 2000 && !/[\r\n]/.test(value)) {
      return { kind: "string", text: value }
    }
  }
  const text = preview(game, value)
  const id = game.world.id(value)
  if (id !== undefined) return { kind: "reference", text, id, writable: !!write }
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

/** The size of a map that may hold links: one whose keys are entities, or an empty one. */
function countLinks(world: World, value: object): number | undefined {
  try {
    if (!(value instanceof Map)) return undefined
    return value.size === 0 || world.has(value.keys().next().value) ? value.size : undefined
  } catch {
    return undefined
  }
}

function isSmallLiteral(value: object): boolean {
  try {
    return !baseOf(value) && fieldsOf(value).length <= SMALL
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
