import type { SyntheticEvent } from "react"

/**
 * For a control that is about to go: passes its focus to the nearest part that stays. Otherwise the
 * focus would fall to the page, and the user's next keys to the game.
 */
export function keepFocus({ currentTarget }: SyntheticEvent, part = "[role=tabpanel]"): void {
  currentTarget.closest<HTMLElement>(part)?.focus({ preventScroll: true })
}
