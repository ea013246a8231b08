import type { Bucket } from "@troupe-ecs/core"
import { hasComponent, keysOf } from "../values/properties.js"
import { namesOf } from "../values/text.js"

/** How many entities one sample tests. More would show as a stutter in the game. */
const BATCH = 5000

/** A live search. It goes round the bucket a batch at a time, and makes no query in the world. */
export class Search {
  /** The matches of the last whole pass, or during the first, those found so far. */
  ids: number[] = []
  /** Whether a whole pass has been made. */
  settled = false
  readonly #tests: ((entity: object, bucket: Bucket) => boolean)[]
  readonly #onlyId: number | undefined
  #pass: { entities: readonly object[]; at: number; found: number[] } | undefined

  constructor(text: string) {
    const words = text.trim().toLowerCase().split(/\s+/)
    this.#tests = words.map(testFor)
    this.#onlyId = words.map(idIn).find((id) => id !== undefined)
  }

  advance(bucket: Bucket): void {
    const pass = (this.#pass ??= { entities: this.#candidates(bucket), at: 0, found: [] })
    const end = Math.min(pass.at + BATCH, pass.entities.length)
    for (; pass.at < end; pass.at++) {
      const entity = pass.entities[pass.at]!
      const id = this.#tests.every((test) => test(entity, bucket)) && bucket.world.id(entity)
      if (id) pass.found.push(id)
    }
    const done = end === pass.entities.length
    if (done || !this.settled) this.ids = pass.found
    if (done) {
      this.settled = true
      this.#pass = undefined
    }
  }

  /** Lets go of the entities of a pass that cannot go on. */
  abandon(): void {
    this.#pass = undefined
  }

  #candidates(bucket: Bucket): readonly object[] {
    if (this.#onlyId === undefined) return bucket.entities
    const entity = bucket.world.entity(this.#onlyId)
    return bucket.has(entity) ? [entity] : []
  }
}

function idIn(word: string): number | undefined {
  return /^#\d+$/.test(word) ? Number(word.slice(1)) : undefined
}

function testFor(word: string): (entity: object, bucket: Bucket) => boolean {
  const id = idIn(word.startsWith("#") ? word : `#${word}`)
  const verdicts = new Map<PropertyKey, boolean>()
  const fits = (key: PropertyKey): boolean => {
    let verdict = verdicts.get(key)
    if (verdict === undefined) {
      verdicts.set(key, (verdict = String(key).toLowerCase().includes(word)))
    }
    return verdict
  }
  return (entity, { world }) =>
    (id !== undefined && world.id(entity) === id) ||
    keysOf(entity).some((key) => fits(key) && hasComponent(entity, key)) ||
    namesOf(entity).some((name) => name.toLowerCase().includes(word))
}
