import { schedule, world } from "./world"

let lastError: unknown
let problem: string | undefined

// An edit can make a rule throw in every frame, and such a frame is never drawn. A paused one is.
world.onSync.subscribe(() => {
  if (schedule.lastError === lastError) return
  lastError = schedule.lastError
  if (!(lastError instanceof Error)) return
  problem = lastError.message
  schedule.pause()
})
schedule.onPausedChanged.subscribe((paused) => {
  if (!paused) problem = undefined
})

/** The error that has paused the game, if one has. */
export const currentProblem = (): string | undefined => problem

/** Ends a pause, and a time scale of 0. */
export function resume(): void {
  schedule.timeScale ||= 1
  schedule.resume()
}
