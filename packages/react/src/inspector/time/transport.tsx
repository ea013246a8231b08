import type { Schedule } from "@troupe-ecs/core"
import { useCallback } from "react"
import { Field } from "../controls/field.js"
import { IconButton } from "../controls/icon.js"
import { useCommand, useSample } from "../controls/sampling.js"
import { parseNumber } from "../editing/parse.js"
import { formatNumber } from "../values/text.js"

/** Any faster, and a frame has so many steps that the panel can hardly be used to slow it again. */
const FASTEST = 20

/** Pause, step and time scale. */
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
        isContinuous
        text={clock.scale}
        read={() => schedule.timeScale}
        onCommit={(text, isGesture) => setTimeScale(schedule, text, isGesture)}
      />
      {error && <p role="alert">{error}</p>}
    </>
  )
}

function stepOnce(schedule: Schedule): void {
  schedule.pause()
  schedule.step()
}

function setTimeScale(schedule: Schedule, text: string, isGesture: boolean): void {
  const wanted = parseNumber(text)
  const scale = isGesture ? Math.max(0, Math.min(wanted, FASTEST)) : wanted
  if (scale > FASTEST) throw new Error(`The time scale is at most ${FASTEST} here.`)
  schedule.timeScale = scale
}
