import type { Bucket, Schema, World } from "@troupe-ecs/core"
import { SearchQuery } from "./search-query.js"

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
  readonly query: SearchQuery
  #known: Candidates | undefined
  #cursor = 0
  /** What is left of the first pass. */
  #backlog = 0

  constructor(text: string, schema?: Schema) {
    this.query = new SearchQuery(text, schema)
  }

  /** Does one sample's work, and returns some of the matches. */
  read(bucket: Bucket, from: number, length: number) {
    const { entities, verdicts } = this.#advance(bucket)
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

  #advance(bucket: Bucket): Candidates {
    let known = this.#known
    // The samples of the first pass come in quick succession, so only its last catches up.
    if (!known || this.#backlog <= BATCH) {
      known = carryOver(known, this.#membersOf(bucket), bucket.world)
    }
    if (!this.#known) this.#backlog = known.entities.length
    this.#known = known
    const { version } = this.query
    this.#test(known, bucket)
    this.#backlog -= BATCH
    if (this.query.version === version) return known
    this.release()
    return this.#advance(bucket)
  }

  #test({ entities, verdicts }: Candidates, bucket: Bucket): void {
    const test = (at: number): void => {
      const entity = entities[at]!
      verdicts[at] = this.query.matches(entity, bucket.world) ? MATCH : MISS
    }
    let tested = 0
    let next = verdicts.indexOf(UNTESTED)
    while (next >= 0 && tested < BATCH) {
      test(next)
      tested++
      next = verdicts.indexOf(UNTESTED, next)
    }
    if (tested === entities.length || this.#backlog > BATCH) return
    // Some are always tested again, or a flood of newcomers would freeze the other verdicts.
    const again = Math.min(entities.length, Math.max(BATCH - tested, BATCH / 5))
    for (let i = 0; i < again; i++) test((this.#cursor = (this.#cursor + 1) % entities.length))
  }

  #membersOf(bucket: Bucket): readonly object[] {
    const { onlyId } = this.query
    if (onlyId === undefined) return bucket.entities
    const entity = bucket.world.entity(onlyId)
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
