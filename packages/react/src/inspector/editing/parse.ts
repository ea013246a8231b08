// What the user types, as values. Each function throws a message for the user.
import type { World } from "@troupe-ecs/core"
import { shorten } from "../values/text.js"

export function parseNumber(text: string): number {
  const value = text.trim() === "" ? NaN : Number(text)
  if (Number.isFinite(value)) return value
  if (Number.isNaN(value)) throw refusal(text, "is not a number. Type one, or press Escape")
  throw refusal(text, "is not a finite number. Type a smaller one, or press Escape")
}

/** The entity that "#12" or "12" stands for. */
export function parseEntity(world: World, text: string): object {
  const id = /^#?(\d+)$/.exec(text.trim())?.[1]
  const entity: object | undefined = id === undefined ? undefined : world.entity(Number(id))
  if (entity) return entity
  throw refusal(text, "is not an entity of this world. Type an id from the list, such as #1")
}

/** JSON, an entity as "#12", or else the text itself. No text is `undefined`. */
export function parseValue(world: World, typed: string): unknown {
  const text = typed.trim()
  if (text === "") return undefined
  // "#123456" may be meant as a colour.
  if (/^#\d+$/.test(text) && (text.length !== 7 || world.entity(Number(text.slice(1))))) {
    return parseEntity(world, text)
  }
  if (/^[+-]?\.?\d[\d.,e+-]*$/i.test(text)) return parseNumber(text)
  if (!/^([[{"]|(true|false|null)$)/.test(text)) return text
  let isFinite = true
  let value: unknown
  try {
    value = JSON.parse(text, (_, part: unknown) => {
      if (part === Infinity || part === -Infinity) isFinite = false
      return part
    })
  } catch {
    throw refusal(text, 'is not JSON. Put keys and text in double quotes, as in {"x": 1}')
  }
  if (!isFinite) throw refusal(text, "has a number that is not finite. Type a smaller one")
  return value
}

function refusal(text: string, problem: string): Error {
  return new Error(`"${shorten(text, 30)}" ${problem}.`)
}
