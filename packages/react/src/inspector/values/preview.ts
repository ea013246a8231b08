import { isObject } from "@troupe-ecs/core/internal"
import type { Game } from "./game.js"
import { nameOf } from "./names.js"
import { classOf, isList, keysOf, read, Thrown } from "./properties.js"
import { formatCount, formatNumber, messageOf, shorten } from "./text.js"

/** One line for any value. It never goes inside one, and never calls its `toString`. */
export function preview(game: Game, value: unknown): string {
  try {
    if (typeof value === "string") return JSON.stringify(shorten(value))
    if (typeof value === "number") return formatNumber(value)
    if (typeof value === "bigint") return shorten(`${value}n`)
    if (typeof value === "function") return shorten(`function ${value.name}`)
    if (!isObject(value)) return shorten(String(value))
    if (Thrown.is(value)) return `threw: ${messageOf(value.error)}`
    const id = game.world.id(value)
    return id === undefined ? shorten(previewObject(value)) : `#${id} ${nameOf(game, value)}`.trim()
  } catch (error) {
    return `threw: ${messageOf(error)}`
  }
}

function previewObject(value: object): string {
  const kind = classOf(value)
  if (isList(value)) return `${kind}(${formatCount(value.length)})`
  if (value instanceof Map || value instanceof Set) return `${kind}(${formatCount(value.size)})`
  if (value instanceof Date) return Date.prototype.toJSON.call(value) ?? "Invalid Date"
  if (value instanceof RegExp) return `/${value.source}/${value.flags}`
  if (kind === undefined) return `{${keysOf(value).slice(0, 20).map(String).join(", ")}}`
  const name = read(value, "name")
  return typeof name === "string" && name !== "" && name !== kind ? `${kind} ${name}` : kind
}
