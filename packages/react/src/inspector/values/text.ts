// Values as short text, and text as values.
import type { World } from "@troupe-ecs/core"
import { isObject } from "../../internal/checks.js"
import { baseOf, type Key, keysOf, read, Thrown } from "./properties.js"

/** The components that name an entity. A level writes the second. */
export const NAMING: readonly Key[] = ["name", "nameInLevel"]

export function shorten(text: string, limit = 120): string {
  return text.length > limit ? `${text.slice(0, limit)}…` : text
}

export function count(size: number): string {
  return String(size).replace(/\B(?=(\d{3})+$)/g, ",")
}

/** Keeps two decimals, three below 10, and four digits below 1. */
export function formatNumber(value: number): string {
  return String(Number(Math.abs(value) < 10 ? value.toPrecision(4) : value.toFixed(2)))
}

export function parseNumber(text: string): number {
  const value = text.trim() === "" ? NaN : Number(text)
  if (!Number.isNaN(value)) return value
  throw new Error(`"${shorten(text, 30)}" is not a number. Type one, or press Escape.`)
}

/** What an entity goes by, best first: its naming components, and its class. */
export function namesOf(entity: object): string[] {
  const names = [...NAMING.map((key) => read(entity, key)), classOf(entity)]
  return names.filter((name): name is string => typeof name === "string" && name !== "")
}

export function nameOf(entity: object): string {
  return shorten(namesOf(entity)[0] ?? "")
}

function classOf(value: object): string | undefined {
  try {
    const name: unknown = baseOf(value)?.constructor.name
    return typeof name === "string" && name !== "Object" ? name : undefined
  } catch {
    return undefined
  }
}

/** One line for any value. It never goes inside one, and never calls its `toString`. */
export function preview(world: World, value: unknown): string {
  try {
    if (typeof value === "string") return JSON.stringify(shorten(value))
    if (typeof value === "number") return formatNumber(value)
    if (typeof value === "bigint") return shorten(`${value}n`)
    if (typeof value === "function") return shorten(`function ${value.name}`)
    if (!isObject(value)) return shorten(String(value))
    if (Thrown.is(value)) return `threw: ${messageOf(value.error)}`
    if (world.has(value)) return `#${world.id(value)} ${nameOf(value)}`.trim()
    return shorten(previewObject(value))
  } catch (error) {
    return `threw: ${messageOf(error)}`
  }
}

function previewObject(value: object): string {
  const kind = classOf(value)
  if (isList(value)) return `${kind}(${count(value.length)})`
  if (value instanceof Map || value instanceof Set) return `${kind}(${count(value.size)})`
  if (value instanceof Date) return Date.prototype.toJSON.call(value) ?? "Invalid Date"
  if (value instanceof RegExp) return `/${value.source}/${value.flags}`
  if (kind === undefined) return `{${keysOf(value).slice(0, 20).map(String).join(", ")}}`
  const name = read(value, "name")
  return typeof name === "string" && name !== "" && name !== kind ? `${kind} ${name}` : kind
}

export function isList(value: object): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value)
}

function messageOf(error: unknown): string {
  try {
    return shorten(String(error instanceof Error ? error.message || error.name : error), 300)
  } catch {
    return "an error"
  }
}

/** Runs `action`, and returns the message of what it throws. */
export function attempt(action: () => void): string | undefined {
  try {
    action()
    return undefined
  } catch (error) {
    return messageOf(error) || "an error"
  }
}
