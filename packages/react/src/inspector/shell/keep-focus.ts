/**
 * Keeps the focus in `panel` when the control that has it goes, by the user's doing or the game's.
 * It passes to the nearest focusable part that stays: on the page, the next keys would steer the
 * game. Returns the function that stops it.
 */
export function keepFocus(panel: HTMLElement): () => void {
  const root = panel.getRootNode() as ShadowRoot
  /** The focused control, and what is around it. */
  let trail: HTMLElement[] = []
  /** The rows of values beside the one that has the focus. */
  let neighbours: HTMLElement[] = []

  function recover(records: MutationRecord[]): boolean {
    const [control] = trail
    // An element that is only moved loses the focus too.
    const isLost = records.some(({ removedNodes }) =>
      Array.from(removedNodes).some((node) => trail.includes(node as HTMLElement)),
    )
    if (!control || !isLost) return false
    const { activeElement, body } = panel.ownerDocument
    // React gives a lost focus back to what the document says had it, which is the host.
    const isNowhere = [null, body, root.host].includes(activeElement) && !root.activeElement
    if (!isNowhere) return false
    const stays = trail.filter((part) => part.isConnected)
    const heir =
      neighbours.find((part) => part.isConnected && !control.isConnected) ??
      stays.find((part) => part === control || part.hasAttribute("tabindex"))
    heir?.focus({ preventScroll: true })
    return true
  }

  function onFocusIn(): void {
    trail = []
    let part = root.activeElement as HTMLElement | null
    for (; part && panel.contains(part); part = part.parentElement) trail.push(part)
    neighbours = neighboursOf(trail.find((one) => one.matches(".value")))
  }

  // Some browsers send this just before a removal, so only afterwards can it be told from leaving.
  function onFocusOut(): void {
    queueMicrotask(() => {
      if (!recover(observer.takeRecords()) && !root.activeElement) trail = []
    })
  }

  const observer = new MutationObserver(recover)
  observer.observe(panel, { childList: true, subtree: true })
  panel.addEventListener("focusin", onFocusIn)
  panel.addEventListener("focusout", onFocusOut)
  return () => {
    observer.disconnect()
    panel.removeEventListener("focusin", onFocusIn)
    panel.removeEventListener("focusout", onFocusOut)
  }
}

/** The row itself, which may outlast its control, then the rows below it, and then those above. */
function neighboursOf(row: HTMLElement | undefined): HTMLElement[] {
  if (!row) return []
  const rows = [...row.parentElement!.querySelectorAll<HTMLElement>(".value[tabindex]")]
  const at = rows.indexOf(row)
  return [...rows.slice(at), ...rows.slice(0, at).reverse()]
}
