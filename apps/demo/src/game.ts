// This page's game, and the ways from one screen to another. Nothing here needs React.
import { createRewind } from "./rewind"
import * as firstRules from "./rules"
import { Game } from "./rules/game"
import { polar, scatter } from "./rules/maths"

/** The largest stress setting. */
export const MAX_CROWD = 100_000

export const game = new Game(MAX_CROWD)
export const { world, schedule, run } = game
export const rewind = createRewind(
  game,
  (): boolean => arena.state === "running" && !run.value.over,
)
/** The ship that this page flies: the one that the arena names, or that a server has given it. */
export const ownShips = game.players.withAny("nameInLevel", "mine")

export let rules = firstRules
rules.defineTimers(game)

game.onEffect.subscribe(({ x, y, color, sparks, size }) => {
  const { spark, shockwave } = game.prefabs
  const position = { x, y }
  for (let i = 0; i < sparks; i++) {
    const rotation = Math.random() * 2 * Math.PI
    const velocity = polar(rotation, (12 + 5 * size) * (0.3 + Math.random()))
    spark.spawn({ position, velocity, rotation, color, life: 0.25 + 0.4 * Math.random() })
  }
  if (size > 0) shockwave.spawn({ position, color, shockwave: 6 + 9 * size, life: 0.3 })
})

let nextSeed = 1
let leave: (() => void) | undefined

export const title = rules.defineLevel(game, "title", (level) => {
  for (let i = 0; i < 1500; i++) level.spawn("dust", scatter())
})

export const arena = rules.defineLevel(game, "arena", () => {
  run.value.seed = nextSeed
  rewind.reset()
  return rewind.reset
})

export const guest = rules.defineLevel(game, "guest", () => () => leave?.())

// An edit to a system or a level file changes the game that is running.
import.meta.hot?.accept("./rules", async (edited) => {
  if (!edited) return
  rules = edited as unknown as typeof rules
  rules.defineTimers(game)
  const { documents, systems } = rules
  await title.reload(documents.title, { keepState: true, systems })
  await arena.reload(documents.arena, { keepState: true, systems })
  await guest.reload(documents.guest, { keepState: true, systems })
  // Going back would undo the edit.
  rewind.reset()
})

export function showTitle(): Promise<void> {
  arena.stop()
  guest.stop()
  schedule.resume()
  return title.start()
}

/** Starts a new game. The same seed and the same input give the same game. */
export function play(seed = Math.floor(Math.random() * 2 ** 32)): Promise<void> {
  nextSeed = seed
  title.stop()
  const started = arena.restart()
  resume()
  return started
}

/** Follows a server's arena. `join` connects to it, and returns the function that leaves. */
export async function playAsGuest(join: () => () => void): Promise<void> {
  title.stop()
  arena.stop()
  guest.stop()
  leave = join()
  await guest.start()
  resume()
}

/** The inspector pauses the schedule, and that is a pause of the game too. */
export function isPaused(): boolean {
  return schedule.paused
}

/** Does nothing unless a game for one is under way. */
export function pause(): void {
  if (arena.state === "running" && !run.value.over) arena.pause()
}

export function resume(): void {
  schedule.resume()
}
