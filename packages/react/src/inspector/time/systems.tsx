import type { Schedule } from "@troupe-ecs/core"
import { Fragment, useCallback, useMemo } from "react"
import { useSample } from "../controls/sampling.js"
import { messageOf } from "../values/text.js"

/** How many samples a timing is the mean of. One frame alone flickers too much to read. */
const WINDOW = 8

interface SystemRow {
  name: string
  phase: string
  ms: number
  /** What it threw last. */
  failure: string | undefined
}

/** How many errors the page shows. */
export function countFailing(schedule: Schedule): number {
  if (!schedule.lastError) return 0
  const { timings } = schedule
  return timings.filter(({ error }) => error).length + (strayFailure(schedule) ? 1 : 0)
}

/** The last error, if it is in no system's row, as a timer's is not. */
function strayFailure({ lastError, timings }: Schedule): string | undefined {
  if (!lastError || timings.some(({ error }) => error === lastError)) return undefined
  return messageOf(lastError)
}

export function Systems({ schedule }: { schedule: Schedule }) {
  const systems = useSample(useMemo(() => meanTimings(schedule), [schedule]))
  const stray = useSample(useCallback(() => strayFailure(schedule), [schedule]))
  if (!systems) return null
  if (systems.length === 0 && !stray) return <p className="empty">The schedule has no systems.</p>
  const total = systems.reduce((sum, { ms }) => sum + ms, 0)
  return (
    <div className="scroll" tabIndex={0}>
      {stray && <p className="failure">{stray}</p>}
      <table aria-label="Systems">
        <thead>
          <tr>
            <th>System</th>
            <th>Phase</th>
            <th>ms</th>
          </tr>
        </thead>
        <tbody>
          {systems.map(({ name, phase, ms, failure }, index) => (
            <Fragment key={index}>
              <tr>
                <td style={{ backgroundSize: `${total && (100 * ms) / total}% 2px` }}>{name}</td>
                <td className="dim">{phase}</td>
                <td>{ms.toFixed(2)}</td>
              </tr>
              {failure && (
                <tr ref={reveal} className="failure">
                  <td colSpan={3}>{failure}</td>
                </tr>
              )}
            </Fragment>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <td colSpan={2}>Frame</td>
            <td>{total.toFixed(2)}</td>
          </tr>
        </tfoot>
      </table>
    </div>
  )
}

/** In a long table, a failure would be out of view. */
function reveal(row: HTMLElement | null): void {
  row?.scrollIntoView?.({ block: "nearest" })
}

function meanTimings(schedule: Schedule): () => SystemRow[] {
  let frames: number[][] = []
  let lastNames = ""
  return () => {
    const { timings, paused } = schedule
    const names = JSON.stringify(timings.map(({ name, phase }) => [name, phase]))
    // While paused, the frame that was stepped is the one of interest.
    if (paused || names !== lastNames) frames = []
    lastNames = names
    frames = [...frames.slice(1 - WINDOW), timings.map(({ ms }) => ms)]
    return timings.map(({ name, phase, error }, index) => ({
      name,
      phase,
      failure: error && `Threw: ${messageOf(error.cause)}`,
      ms: frames.reduce((sum, frame) => sum + frame[index]!, 0) / frames.length,
    }))
  }
}
