import type { Bucket, Schema, World } from "@troupe-ecs/core"
import type { Game } from "../values/game.js"
import { namesOf } from "../values/names.js"
import { hasComponent, type InheritedKeys, keysOf } from "../values/properties.js"

/** How many entities one sample tests. More would show as a stutter in the game. */
const BATCH = 5000

const UNTESTED = 0
const MISS = 1
const MATCH = 2

/** A bucket's members at one sample, and for each its id and its verdict. */
interface Candidates {
  entities: readonly object[]
  ids: Float64Array
  verdicts: Uint8Array
}

/**
 * A live search that makes no query in the world. Each sample drops those that left, tests the
 * newcomers, and spends what is left of its batch on going round the others.
 */
export class Search {
  readonly #tests: ((entity: object, bucket: Bucket) => boolean)[]
  readonly #onlyId: number | undefined
  #known: Candidates | undefined
  #cursor = 0
  /** What is left of the first pass. */
  #backlog = 0

  constructor(text: string, schema?: Schema) {
    const words = text.trim().toLowerCase().split(/\s+/)
    this.#tests = words.map((word) => testFor(word, { schema }))
    this.#onlyId = words.map(idIn).find((id) => id !== undefined)
  }

  /** Does one sample's work, and returns some of the matches. */
  read(bucket: Bucket, from: number, length: number) {
    let known = this.#known
    // The samples of the first pass come in quick succession, so only its last catches up.
    if (!known || this.#backlog <= BATCH) {
      known = carryOver(known, this.#membersOf(bucket), bucket.world)
    }
    if (!this.#known) this.#backlog = known.entities.length
    this.#known = known
    this.#test(known, bucket)
    this.#backlog -= BATCH

    const { entities, verdicts } = known
    const matches: object[] = []
    let total = 0
    for (let at = 0; at < verdicts.length; at++) {
      if (verdicts[at] !== MATCH) continue
      if (total++ < from || matches.length === length) continue
      if (bucket.has(entities[at])) matches.push(entities[at]!)
    }
    return { total, matches, searching: this.#backlog > 0 }
  }

  /** All the matches that the last `read` knew, and that are still members. */
  matches(bucket: Bucket): object[] {
    const known = this.#known
    return known?.entities.filter((e, at) => known.verdicts[at] === MATCH && bucket.has(e)) ?? []
  }

  /** Lets go of the entities. The next `read` starts afresh. */
  release(): void {
    this.#known = undefined
  }

  #test({ entities, verdicts }: Candidates, bucket: Bucket): void {
    const test = (at: number): void => {
      const entity = entities[at]!
      verdicts[at] = this.#tests.every((passes) => passes(entity, bucket)) ? MATCH : MISS
    }
    let tested = 0
    for (let at = 0; tested < BATCH && (at = verdicts.indexOf(UNTESTED, at)) >= 0; tested++)
      test(at)
    if (tested === entities.length || this.#backlog > BATCH) return
    // Some are always tested again, or a flood of newcomers would freeze the other verdicts.
    const again = Math.min(entities.length, Math.max(BATCH - tested, BATCH / 5))
    for (let i = 0; i < again; i++) test((this.#cursor = (this.#cursor + 1) % entities.length))
  }

  #membersOf(bucket: Bucket): readonly object[] {
    if (this.#onlyId === undefined) return bucket.entities
    const entity = bucket.world.entity(this.#onlyId)
    return bucket.has(entity) ? [entity] : []
  }
}

/** Both lists are in the order of their ids, so only where they differ does it cost a look-up. */
function carryOver(
  old: Candidates | undefined,
  entities: readonly object[],
  world: World,
): Candidates {
  if (old?.entities === entities) return old
  const ids = new Float64Array(entities.length)
  const verdicts = new Uint8Array(entities.length)
  for (let at = 0, was = 0; at < entities.length; at++) {
    const entity = entities[at]!
    if (entity !== old?.entities[was]) {
      const id = (ids[at] = world.id(entity)!)
      if (!old) continue
      while (was < old.ids.length && old.ids[was]! < id) was++
      if (entity !== old.entities[was]) continue
    }
    ids[at] = old.ids[was]!
    verdicts[at] = old.verdicts[was++]!
  }
  return { entities, ids, verdicts }
}

function idIn(word: string): number | undefined {
  return /^#\d+$/.test(word) ? Number(word.slice(1)) : undefined
}

function testFor(
  word: string,
  game: Pick<Game, "schema">,
): (entity: object, bucket: Bucket) => boolean {
  const id = idIn(word.startsWith("#") ? word : `#${word}`)
  const verdicts = new Map<PropertyKey, boolean>()
  const inherited: InheritedKeys = new Map()
  const fits = (key: PropertyKey): boolean => {
    let verdict = verdicts.get(key)
    if (verdict === undefined) {
      verdicts.set(key, (verdict = String(key).toLowerCase().includes(word)))
    }
    return verdict
  }
  return (entity, { world }) =>
    (id !== undefined && world.id(entity) === id) ||
    keysOf(entity, inherited).some((key) => fits(key) && hasComponent(entity, key)) ||
    namesOf(game, entity).some((name) => name.toLowerCase().includes(word))
}
