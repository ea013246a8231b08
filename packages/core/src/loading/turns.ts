// A rewind or a restore is many changes. Another one between two of them would mix two states, and a
// commit would record half of one. So they take turns.
import { isBusy, runaway, whenSettled, type World } from "../kernel/index.js"
import { rethrow } from "../support/failures.js"

/** Work that yields wherever it needs the changes that listeners have asked for to be made first. */
export type Steps = Generator<void, void, void>

/** `isFirst` is false if other tasks have had their turn since this one was asked for. */
type Task = (isFirst: boolean) => Steps | void

/** The key in `world.context` of the tasks that have been asked for. */
const TASKS = Symbol("turns")
const MAX_TURNS = 10_000

/** Runs a task that moves through time, once no change is half told and no other is under way. */
export function inTurn(world: World, task: Task): void {
  const waiting = world.context.get(TASKS) as Task[] | undefined
  if (waiting) return void waiting.push(task)
  const tasks = [task]
  world.context.set(TASKS, tasks)
  const steps = takeTurns(world, tasks)
  whenSettled(world, function advance() {
    while (!steps.next().done) if (isBusy(world)) return whenSettled(world, advance)
  })
}

function* takeTurns(world: World, tasks: Task[]): Steps {
  const errors: unknown[] = []
  for (let i = 0; i < tasks.length && i < MAX_TURNS; i++) {
    try {
      yield* tasks[i]!(i === 0) ?? []
    } catch (error) {
      errors.push(error)
    }
    yield
  }
  world.context.delete(TASKS)
  if (tasks.length > MAX_TURNS) errors.push(runaway("Listeners"))
  rethrow(errors)
}
