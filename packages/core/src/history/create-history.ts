import { Signal, type World } from "../kernel/index.js"
import { noteRecorded } from "../owners/remote-claims.js"
import { inTurn, type Steps } from "../loading/turns.js"
import { expectFunction, expectOptions, expectWorld, wrong } from "../support/arguments.js"
import { Comparison } from "./comparison.js"
import { Moment } from "./moment.js"
import { Recorder } from "./recorder.js"
import { rewind } from "./rewind.js"
import { recordStarts } from "./starts.js"
import type { Checkpoint, History, HistoryOptions } from "./types.js"
import { STEP_KEEPERS } from "./undo-steps.js"

/**
 * Lets a world go back and forth in time, in place: entities keep their objects and ids, and only
 * those that differ cause events. The world as it is now is the first undo step.
 */
export function createHistory<E extends object>(
  world: World<E>,
  options?: NoInfer<HistoryOptions<E>>,
): History<E> {
  expectWorld(world)
  expectOptions(options, "createHistory", ["schema", "schedule", "filter", "limit"])
  const { schema, schedule, filter, limit = 100 } = options ?? {}
  if (filter !== undefined) expectFunction(filter, '"filter"')
  if (limit !== Infinity && !(Number.isInteger(limit) && limit >= 0)) {
    throw wrong('"limit"', limit, "a whole number, 0 or more")
  }

  noteRecorded(world)
  const recorder = new Recorder(world, { schema, schedule, filter })
  recordStarts(world, schema)
  const steps: { moment: Moment; label?: string | undefined }[] = [
    { moment: recorder.captureFirst() },
  ]
  let current = 0
  const onChanged = new Signal()

  function* travel(by: number): Steps {
    const step = steps[current + by]
    if (!step) return
    current += by
    try {
      yield* rewind(step.moment)
    } finally {
      onChanged.emit()
    }
  }

  function commit(label: string | undefined): void {
    const latest = steps[current]!
    recorder.prepare(latest.moment)
    const changed = new Comparison(latest.moment).findsDifference()
    const moment = recorder.capture()
    // The clock may have moved, and undoing the next step has to come back to this time.
    if (!changed) return void (steps[current] = { ...latest, moment })
    steps.length = current + 1
    if (steps.push({ moment, label }) > limit + 1) steps.shift()
    current = steps.length - 1
    onChanged.emit()
  }

  const history: History<E> = {
    world,
    onChanged,
    checkpoint: () => recorder.capture() as unknown as Checkpoint,
    rewind(checkpoint) {
      if (!(checkpoint instanceof Moment) || checkpoint.recorder !== recorder) {
        throw wrong("the checkpoint", checkpoint, "one from this history's checkpoint()")
      }
      inTurn(world, () => rewind(checkpoint))
    },
    commit(label) {
      if (label !== undefined && typeof label !== "string")
        throw wrong("the label", label, "a string")
      inTurn(world, function* () {
        // What is queued belongs to this step, and would otherwise come back with each undo to it.
        world.queue.flush()
        yield
        commit(label)
      })
    },
    clear: () =>
      inTurn(world, () => {
        steps.splice(0, Infinity, { moment: recorder.capture() })
        current = 0
        onChanged.emit()
      }),
    undo: () => inTurn(world, () => travel(-1)),
    redo: () => inTurn(world, () => travel(1)),
    get canUndo() {
      return current > 0
    },
    get canRedo() {
      return current < steps.length - 1
    },
    get undoLabel() {
      return current > 0 ? steps[current]!.label : undefined
    },
    get redoLabel() {
      return steps[current + 1]?.label
    },
  }
  STEP_KEEPERS.set(history, () => {
    const kept = steps.slice()
    const keptCurrent = current
    return () => {
      steps.splice(0, Infinity, ...kept)
      current = keptCurrent
      onChanged.emit()
    }
  })
  return history
}
