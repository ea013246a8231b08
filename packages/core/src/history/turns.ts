import { nodeOf, type World } from "../kernel/index.js"
import { RelationRegistry } from "../relations/registry.js"
import { attempt, rethrow } from "../support/failures.js"

/** The key in `world.context` of the tasks that wait for the running one. All histories share it. */
const WAITING = Symbol("history")
const MAX_TURNS = 10_000

/**
 * Runs a task that moves through time, once no change is half told and no other such task is under
 * way. A rewind or a restore is many changes,
 * and a commit between two of them would record half of it.
 */
export function inTurn(world: World, task: () => void): void {
  world.defer(() => {
    const waiting = world.context.get(WAITING) as (() => void)[] | undefined
    if (waiting) return void waiting.push(task)
    const relations = RelationRegistry.of(world)
    // A restore is writing a whole state.
    if (relations.suspensions > 0) {
      const stop = relations.onResume.subscribe(() => {
        stop()
        inTurn(world, task)
      })
      return
    }
    const tasks = [task]
    const errors: unknown[] = []
    world.context.set(WAITING, tasks)
    for (let i = 0; i < tasks.length && i < MAX_TURNS; i++) attempt(errors, tasks[i]!)
    world.context.delete(WAITING)
    if (tasks.length > MAX_TURNS) nodeOf(world).index.dispatcher.refuse("Listeners")
    rethrow(errors)
  })
}
