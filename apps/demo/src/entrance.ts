// The way into a game with others. An invitation is this page's address, with the arena's name after a #.
import { Signal } from "@troupe-ecs/core"
import { arena, guest, pause, playAsGuest, run, showTitle } from "./game"
import type * as party from "./together/party"

/** What stands between the player and the arena, if anything does. */
export let obstacle: "question" | "loading" | "failure" | undefined
/** The network's code, once it has loaded. */
export let together: typeof party | undefined
export const onEntranceChanged = new Signal()

/** Joins the arena that the address names, or else opens one. Only this loads the network's code. */
export async function playTogether(): Promise<void> {
  if (!together) {
    show("loading")
    together = await import("./together/party").catch(() => undefined)
    // The player has turned back meanwhile.
    if (obstacle !== "loading") return
    if (!together) return show("failure")
  }
  await playAsGuest(together.join)
  show(undefined)
}

/** Follows the address, when the page opens, on Back, and when an invitation is pasted. */
export function followAddress(): void {
  if (!location.hash) {
    show(undefined)
    if (guest.state !== "stopped") void showTitle()
  } else if (arena.state !== "stopped" && !run.value.over) {
    pause()
    show("question")
  } else void playTogether()
}

/** Leaves the arena, or stays out of it. */
export function turnBack(): void {
  nameArena(undefined)
  followAddress()
}

export function openNewArena(): void {
  nameArena(undefined)
  void playTogether()
}

export function nameArena(id: string | undefined): void {
  history.replaceState(null, "", location.pathname + location.search + (id ? `#${id}` : ""))
}

function show(next: typeof obstacle): void {
  obstacle = next
  onEntranceChanged.emit()
}
