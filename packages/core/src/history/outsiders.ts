// What a rewind does for the entities that its filter leaves out, and that refer to one that has left (D5).
import { makerOf } from "../components/origin.js"
import type { Data } from "../kernel/index.js"
import { References } from "../loading/references.js"
import { type Identity, identify, pairReplacements } from "../loading/replacements.js"
import { cutReferences } from "../relations/registry.js"
import type { Recorder } from "./recorder.js"

/** `left` are the entities that the rewind has removed, and `returned` those that it has put back. */
export function repointOutsiders(recorder: Recorder, left: Identity[], returned: Data[]): void {
  const { world, registry, schedule, filter } = recorder
  const isOutsider = (entity: Data): boolean => !filter!(entity)
  // A restore or a level's restart had put the one in the place of the other.
  const replacements = pairReplacements(left, identify(world, returned))
  if (replacements.size > 0) {
    const outsiders = world.entities.filter(isOutsider)
    new References(registry, schedule, outsiders, replacements.keys()).replace(replacements)
  }
  // A pool's object that is back is there in an earlier life, and so as another entity.
  const isGone = (entity: Data): boolean => {
    const maker = makerOf(world, entity)
    return !world.has(entity) || maker !== maker?.origin
  }
  cutReferences(world, left.map(({ entity }) => entity).filter(isGone), isOutsider)
}
