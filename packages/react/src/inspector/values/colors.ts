// The forms in which games keep a colour, to and from the "#rrggbb" of a colour picker.
import { isObject } from "@troupe-ecs/core/internal"
import { classOf, isList, isWritable, read } from "./properties.js"

/** A number, a word or three numbers are only a colour under such a name. */
const COLOR_NAME = /(colou?r|tint|emissive)$/i
const HEX = /^#([\da-f]{3}|[\da-f]{6})$/i

/** A value that a picker can change. */
export interface Color {
  /** As CSS. It is "#rrggbb" unless the value is a colour's name. */
  css: string
  /** What to write for a picked "#rrggbb": the value itself under `[]`, or its fields. */
  writesFor(hex: string): [fields: string[], value: unknown][]
}

/** The value as a colour, if it is one. `name` is what holds it. */
export function colorOf(name: string, value: unknown): Color | undefined {
  const isNamed = COLOR_NAME.test(name)
  if (typeof value === "string") {
    if (!HEX.test(value) && !(isNamed && globalThis.CSS?.supports?.("color", value)))
      return undefined
    const css = /^#...$/.test(value) ? value.replace(/\w/g, "$&$&") : value
    return { css: css.toLowerCase(), writesFor: (hex) => [[[], hex]] }
  }
  if (typeof value === "number") {
    if (!isNamed || !Number.isInteger(value) || value < 0 || value > 0xffffff) return undefined
    const css = `#${value.toString(16).padStart(6, "0")}`
    return { css, writesFor: (hex) => [[[], Number.parseInt(hex.slice(1), 16)]] }
  }
  if (!isObject(value)) return undefined
  return (
    channelsOf(value, ["r", "g", "b"]) ?? (isNamed ? channelsOf(value, ["0", "1", "2"]) : undefined)
  )
}

/** Channels are linear, as three's are, unless they can only be bytes. */
function channelsOf(owner: object, fields: string[]): Color | undefined {
  const isChannel = (field: string): boolean =>
    typeof read(owner, field) === "number" && isWritable(owner, field)
  if (!fields.every(isChannel) || (isList(owner) && owner.length > 4)) return undefined
  const channels = fields.map((field) => read(owner, field) as number)
  const isBytes =
    classOf(owner)?.startsWith("Uint8") ||
    (!read(owner, "isColor") && channels.every(Number.isInteger) && Math.max(...channels) > 1)
  const bytes = isBytes ? channels : channels.map((channel) => 255 * toSRGB(channel))
  return {
    css: hexOf(bytes),
    writesFor: (hex) =>
      fields.map((field, index) => {
        const byte = Number.parseInt(hex.slice(1 + 2 * index, 3 + 2 * index), 16)
        return [[field], isBytes ? byte : toLinear(byte / 255)]
      }),
  }
}

/** Red, green and blue from 0 to 255, as "#rrggbb". */
export function hexOf(bytes: number[]): string {
  return `#${bytes.map(toHex).join("")}`
}

function toHex(byte: number): string {
  return Math.round(Math.max(0, Math.min(byte || 0, 255)))
    .toString(16)
    .padStart(2, "0")
}

function toSRGB(linear: number): number {
  return linear < 0.0031308 ? 12.92 * linear : 1.055 * linear ** (1 / 2.4) - 0.055
}

function toLinear(srgb: number): number {
  return srgb < 0.04045 ? srgb / 12.92 : ((srgb + 0.055) / 1.055) ** 2.4
}
