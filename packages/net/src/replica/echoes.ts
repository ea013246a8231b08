// The host passes on every teleport, also one that a prediction has shown already (N5).
import type { Data } from "../protocol/types.js"
import type { Effects } from "./effects.js"
import type { Mirror } from "./mirror.js"
import type { Tick } from "./tick-reader.js"
import type { Shared } from "./world-writer.js"

/** The part of its length by which a predicted teleport may miss the host's. The rest is eased out. */
const NEAR = 0.25

/** The predicted steps of one entity that a tick answers, and its replicated values on each side. */
export interface Stretch {
  readonly steps: readonly (Effects | undefined)[]
  readonly before: Data | undefined
  readonly after: Data | undefined
}

/**
 * Takes the teleports that have been shown out of a tick. Unless that `agrees` with the prediction, the
 * entities are at the host's values.
 */
export function dropEchoes(
  { schedule }: Shared,
  tick: Tick,
  agrees: boolean,
  stretchOf: (mirror: Mirror) => Stretch | undefined,
): void {
  function isEcho(mirror: Mirror): boolean {
    const { steps = [], before, after } = stretchOf(mirror) ?? {}
    if (!steps.some((effects) => effects?.has(schedule.onTeleport))) return false
    return agrees || distance(mirror.entity, after) <= NEAR * distance(before, after)
  }
  tick.jumped = tick.jumped.filter(({ mirror }) => !isEcho(mirror))
}

/** It is 0 along an axis that either lacks. */
function distance(a: Data | undefined, b: Data | undefined): number {
  const along = (axis: string): number => a?.position?.[axis] - b?.position?.[axis] || 0
  return Math.hypot(along("x"), along("y"), along("z"))
}
