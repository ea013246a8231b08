import type { Schedule } from "@troupe-ecs/core"
import type { KeyboardEvent } from "react"
import { IconButton } from "../controls/icon.js"
import { useCommand, useSample } from "../controls/sampling.js"
import type { Recording } from "./recording.js"

/** The button that records, and the slider over what it recorded. */
export function Timeline({ recording, schedule }: { recording: Recording; schedule: Schedule }) {
  const [run, commandError] = useCommand()
  const state = useSample(recording.read)
  if (!state) return null
  const { isRecording, frames, position, behind, seconds } = state
  const error = commandError ?? state.error

  function onKeyDown(event: KeyboardEvent): void {
    const { key } = event
    const moves = {
      ArrowLeft: -1,
      ArrowDown: -1,
      ArrowRight: 1,
      ArrowUp: 1,
      PageDown: -30,
      PageUp: 30,
    }
    const by = { ...moves, Home: -Infinity, End: Infinity }[key]
    if (by !== undefined) {
      // From where the game is, and not from where the slider was drawn at the last look.
      run(() => {
        recording.hold()
        recording.seek(recording.read().position + by)
      })
    } else if (key === " " || key === "Enter") {
      run(schedule.paused ? schedule.resume : schedule.pause)
    } else return
    event.preventDefault()
  }

  return (
    <div className="bar timeline" role="group" aria-label="Timeline" tabIndex={-1}>
      <IconButton
        icon={isRecording ? "stop" : "record"}
        label={isRecording ? "Stop recording" : "Record"}
        className="icon record"
        onClick={() => run(() => (isRecording ? recording.stop() : recording.start()))}
      />
      {frames === 0 ? (
        <span className="fill dim">Record, to scrub back in time</span>
      ) : (
        <>
          <input
            type="range"
            aria-label="Recorded time"
            aria-valuetext={behind > 0 ? `${behind.toFixed(2)} seconds back` : "The last frame"}
            min={0}
            max={frames - 1}
            value={position}
            onPointerDown={() => run(() => recording.hold())}
            onKeyDown={onKeyDown}
            onChange={({ target: { value } }) => run(() => recording.seek(Number(value)))}
          />
          <span className={behind > 0 ? "time number" : "time dim"}>
            {behind > 0 ? `−${behind.toFixed(2)}` : seconds.toFixed(1)} s
          </span>
          {!isRecording && (
            <IconButton
              icon="bin"
              label="Discard recording"
              onClick={() => run(() => recording.discard())}
            />
          )}
        </>
      )}
      {error && <p role="alert">{error}</p>}
    </div>
  )
}
