import type { Schedule } from "@troupe-ecs/core"
import { useCallback, useMemo } from "react"
import { Field } from "../controls/field.js"
import { IconButton } from "../controls/icon.js"
import { useCommand, useSample } from "../controls/sampling.js"
import { formatNumber, parseNumber } from "../values/text.js"

/** How many samples a timing is the mean of. One frame alone flickers too much to read. */
const WINDOW = 8

export function Transport({ schedule }: { schedule: Schedule }) {
  const [run, error] = useCommand()
  const clock = useSample(
    useCallback(
      () => ({ paused: schedule.paused, scale: formatNumber(schedule.timeScale) }),
      [schedule],
    ),
  )
  if (!clock) return null
  return (
    <>
      <IconButton
        icon={clock.paused ? "play" : "pause"}
        label={clock.paused ? "Resume" : "Pause"}
        lit={clock.paused}
        onClick={() => run(clock.paused ? schedule.resume : schedule.pause)}
      />
      <IconButton icon="step" label="Step" onClick={() => run(() => stepOnce(schedule))} />
      <Field
        label="Time scale"
        prefix="×"
        kind="number"
        step={0.25}
        text={clock.scale}
        onCommit={(text) => setTimeScale(schedule, text)}
      />
      {error && <p role="alert">{error}</p>}
    </>
  )
}

function stepOnce(schedule: Schedule): void {
  schedule.pause()
  schedule.step()
}

function setTimeScale(schedule: Schedule, text: string): void {
  schedule.timeScale = parseNumber(text)
}

export function Systems({ schedule }: { schedule: Schedule }) {
  const systems = useSample(useMemo(() => meanTimings(schedule), [schedule]))
  if (!systems) return null
  if (systems.length === 0) return <p className="empty">The schedule has no systems.</p>
  const total = systems.reduce((sum, { ms }) => sum + ms, 0)
  return (
    <div className="scroll" tabIndex={0}>
      <table aria-label="Systems">
        <thead>
          <tr>
            <th>System</th>
            <th>Phase</th>
            <th>ms</th>
          </tr>
        </thead>
        <tbody>
          {systems.map(({ name, phase, ms }, index) => (
            <tr key={index}>
              <td style={{ backgroundSize: `${total && (100 * ms) / total}% 2px` }}>{name}</td>
              <td className="dim">{phase}</td>
              <td>{ms.toFixed(2)}</td>
            </tr>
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

function meanTimings(schedule: Schedule): () => Schedule["timings"] {
  let history: number[][] = []
  let lineup = ""
  return () => {
    const { timings, paused } = schedule
    const names = JSON.stringify(timings.map(({ name, phase }) => [name, phase]))
    // While paused, the frame that was stepped is the one of interest.
    if (paused || names !== lineup) history = []
    lineup = names
    history = [...history.slice(1 - WINDOW), timings.map(({ ms }) => ms)]
    return timings.map((timing, index) => ({
      ...timing,
      ms: history.reduce((sum, frame) => sum + frame[index]!, 0) / history.length,
    }))
  }
}
