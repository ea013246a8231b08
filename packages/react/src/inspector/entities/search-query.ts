// What the user types into the search box, as tests of an entity. Nothing in it is run as code.
import type { World } from "@troupe-ecs/core"
import { isObject } from "@troupe-ecs/core/internal"
import type { Game } from "../values/game.js"
import { namesOf } from "../values/names.js"
import { hasComponent, type InheritedKeys, type Key, keysOf, read } from "../values/properties.js"
import { shorten } from "../values/text.js"

const OPERATOR = /<=|>=|!=|==?|<|>/.source
const TEXT = /"[^"]*"?|[^\s"]+/.source
/** An optional "!", a word or quoted text, and an optional comparison. */
const TERM = new RegExp(
  `(!*)(?:("[^"]*"?|[^\\s"!<>=]+)(?:\\s*(${OPERATOR})\\s*(${TEXT})?)?|\\S*)\\s*`,
  "gy",
)

const ORDERS: Record<string, (a: number, b: number) => boolean> = {
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
}

type Test = (entity: object, world: World, keys: Key[]) => boolean

/** A parsed search, such as `enemy !boss health<5`. Every term must hold, and case does not count. */
export class SearchQuery {
  /** Why it cannot be understood. Then it matches nothing. */
  readonly problem: string | undefined
  /** The one id that it can match, if it names one. */
  readonly onlyId: number | undefined
  /** Rises when a word turns out to be a component's whole name, which outdates earlier verdicts. */
  version = 0
  readonly #schema: Game["schema"]
  readonly #tests: Test[] = []
  readonly #inherited: InheritedKeys = new Map()
  /** The key that each name of a path led to last, which the next entity mostly has too. */
  readonly #spellings = new Map<string, Key>()
  /** The words and paths whose values are worth a column. */
  readonly #named = new Set<string>()
  /** Those of them that some entity has been seen to have, as more than a tag. */
  readonly #valued = new Set<string>()

  constructor(text: string, schema?: Game["schema"]) {
    this.#schema = schema
    for (const [term, bangs, subject, operator, operand] of text.trim().matchAll(TERM)) {
      if (term.trim() === bangs) continue
      const word = unquote(subject ?? "")
      const isNegated = bangs!.length % 2 === 1
      if (subject === undefined) {
        this.problem ??= `"${shorten(term.trim(), 30)}" needs a name before it, as in health<5.`
      } else if (operand !== undefined && operator! in ORDERS && Number.isNaN(Number(operand))) {
        // A lone sign is a number that is still being typed.
        if (/^[-+.]+$/.test(operand)) this.#add(this.#wordTest(word), word, isNegated)
        else this.problem ??= `"${shorten(operand, 30)}" is not a number, which ${operator} needs.`
      } else if (operand !== undefined) {
        this.#valued.add(word)
        this.#add(this.#comparison(word, operator!, unquote(operand)), word, isNegated)
      } else {
        if (!isNegated && word.startsWith("#")) this.onlyId ??= idIn(word)
        this.#add(this.#wordTest(word), word, isNegated)
      }
    }
  }

  /** The paths to show beside each match. */
  get columns(): string[] {
    return [...this.#named].filter((path) => this.#valued.has(path))
  }

  matches(entity: object, world: World): boolean {
    const keys = keysOf(entity, this.#inherited)
    return !this.problem && this.#tests.every((passes) => passes(entity, world, keys))
  }

  /** What a path such as "position.x" leads to. */
  valueAt(entity: object, path: string): unknown {
    let value: unknown = entity
    for (const name of path.split(".")) {
      if (!isObject(value)) return undefined
      // A path may end in the dot of a field that is yet to be typed.
      if (name !== "") value = this.#fieldOf(value, name)
    }
    return value
  }

  #fieldOf(owner: object, name: string): unknown {
    // Listing the keys of a long array would take long.
    if (isIndexed(owner)) return read(owner, name)
    const likely = this.#spellings.get(name)
    const value = likely === undefined ? undefined : read(owner, likely)
    if (value !== undefined) return value
    const key = keysOf(owner, this.#inherited).find((one) => String(one).toLowerCase() === name)
    if (key === undefined) return undefined
    this.#spellings.set(name, key)
    return read(owner, key)
  }

  #add(test: Test, path: string, isNegated: boolean): void {
    this.#tests.push(isNegated ? (entity, world, keys) => !test(entity, world, keys) : test)
    if (!isNegated) this.#named.add(path)
  }

  #comparison(path: string, operator: string, operand: string): Test {
    const order = ORDERS[operator]
    const number = operand === "" ? NaN : Number(operand)
    return (entity, world) => {
      const value = this.valueAt(entity, path)
      if (value === undefined) return false
      const isNumeric = typeof value === "number" || typeof value === "bigint"
      if (order) return isNumeric && order(Number(value), number)
      // Columns hold 0.1 as the nearest 32-bit number.
      const isEqual = isNumeric
        ? Number(value) === number || value === Math.fround(number)
        : textOf(value, world) === operand
      return isEqual === (operator !== "!=")
    }
  }

  /**
   * A component's whole name means that component, so `enemy` does not find `enemyShot`. Any other
   * word may be part of a name, so that results come as the user types.
   */
  #wordTest(word: string): Test {
    const id = idIn(word.startsWith("#") ? word : `#${word}`)
    const game = { schema: this.#schema }
    const lowered = new Map<Key, string>()
    let isWhole = !!this.#schema?.components.some((key) => String(key).toLowerCase() === word)
    const fits = (name: string): boolean => (isWhole ? name === word : name.includes(word))

    const hasFitting = (entity: object, keys: Key[]): boolean => {
      let found = false
      for (const key of keys) {
        let name = lowered.get(key)
        if (name === undefined) lowered.set(key, (name = String(key).toLowerCase()))
        if (!fits(name) || !hasComponent(entity, key)) continue
        found = true
        if (name !== word) continue
        if (!isWhole) this.version++
        isWhole = true
        if (read(entity, key) !== true) this.#valued.add(word)
      }
      return found
    }
    const hasField = (entity: object): boolean => {
      if (!word.includes(".") || this.valueAt(entity, word) === undefined) return false
      this.#valued.add(word)
      return true
    }
    return (entity, world, keys) =>
      (id !== undefined && world.id(entity) === id) ||
      hasFitting(entity, keys) ||
      hasField(entity) ||
      namesOf(game, entity).some((name) => fits(name.toLowerCase()))
  }
}

function unquote(text: string): string {
  return text.replaceAll('"', "").toLowerCase()
}

function idIn(word: string): number | undefined {
  return /^#\d+$/.test(word) ? Number(word.slice(1)) : undefined
}

function isIndexed(value: object): boolean {
  return ArrayBuffer.isView(value) || Array.isArray(value)
}

/** A value as the user would type it. Of objects, only an entity can be typed. */
function textOf(value: unknown, world: World): string | undefined {
  if (isObject(value)) return world.has(value) ? `#${world.id(value)}` : undefined
  return typeof value === "function" ? undefined : String(value).toLowerCase()
}
