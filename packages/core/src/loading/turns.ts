// A rewind or a restore is many changes. Another one between two of them would mix two states, and a
// commit would record half of one. So they take turns.
import { nodeOf, type World } from "../kernel/index.js"
import { RelationRegistry } from "../relations/registry.js"
import { rethrow } from "../support/failures.js"

/** Work that yields wherever it needs the changes that listeners have asked for to be made first. */
export type Steps = Generator<void, void, void>

/** `isFirst` is false if other tasks have had their turn since this one was asked for. */
type Task = (isFirst: boolean) => Steps | void

/** The key in `world.context` of the tasks that have been asked for. */
const WAITING = Symbol("turns")
const MAX_TURNS = 10_000

/** Runs a task that moves through time, once no change is half told and no other is under way. */
export function inTurn(world: World, task: Task): void {
  const waiting = world.context.get(WAITING) as Task[] | undefined
  if (waiting) return void waiting.push(task)
  const tasks = [task]
  world.context.set(WAITING, tasks)
  whenFree(world, () => advance(world, takeTurns(world, tasks)))
}

function whenFree(world: World, start: () => void): void {
  const relations = RelationRegistry.of(world)
  try {
    world.defer(() => {
      if (relations.suspensions === 0) return start()
      // A load that has failed is putting the old state back.
      const stop = relations.onResume.subscribe(() => {
        stop()
        whenFree(world, start)
      })
    })
  } catch (error) {
    // Listeners that have run away can defer nothing, which must not block all later turns.
    world.context.delete(WAITING)
    throw error
  }
}

function* takeTurns(world: World, tasks: Task[]): Steps {
  const errors: unknown[] = []
  for (let i = 0; i < tasks.length && i < MAX_TURNS; i++) {
    try {
      yield* tasks[i]!(i === 0) ?? []
    } catch (error) {
      errors.push(error)
    }
  }
  world.context.delete(WAITING)
  if (tasks.length > MAX_TURNS) nodeOf(world).index.dispatcher.refuse("Listeners")
  rethrow(errors)
}

function advance(world: World, steps: Steps): void {
  while (!steps.next().done) if (mustWait(world, () => advance(world, steps))) return
}

/**
 * Whether changes may still be waiting, in which case `resume` is called once they are made. That is
 * so in work that was itself deferred: the world makes what is deferred meanwhile only after it.
 */
function mustWait(world: World, resume: () => void): boolean {
  const { index } = nodeOf(world)
  const changesSoFar = (): number => index.read(world).readAt
  const before = changesSoFar()
  let [isAsking, hasArrived] = [true, false]
  function arrive(): void {
    if (isAsking) hasArrived = true
    // The listeners of the changes that came first may have deferred more.
    else if (changesSoFar() === before || !mustWait(world, resume)) world.batch(resume)
  }
  try {
    world.batch(() => index.dispatcher.defer(world, arrive))
  } catch {
    // Listeners have run away, which the outermost call reports.
    return false
  }
  isAsking = false
  return !hasArrived
}
