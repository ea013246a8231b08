import type { TroupeError } from "../kernel/index.js"
import { PHASES } from "./scheduled-system.js"
import type { Phase, Schedule } from "./types.js"

/** A system as a tool sees it. It is the same object until the system is replaced. */
export interface RunningSystem {
  readonly label: string
  readonly phase: Phase
  readonly ms: number
  readonly error: TroupeError | undefined
  /** Whether `error` is from its latest turn. */
  readonly isFailing: boolean
  /** The schedule skips it while this is false. */
  enabled: boolean
}

/** A schedule's systems, in the order in which they run. */
export function systemsOf(schedule: Schedule): RunningSystem[] {
  return PHASES.flatMap((phase) => schedule.scopes.order.of(phase))
}
