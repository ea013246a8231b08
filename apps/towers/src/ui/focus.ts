/** A ref that takes the focus which the last screen has dropped. One in the inspector stays there. */
export function catchFocus(element: HTMLElement | null): void {
  if (document.activeElement === document.body) element?.focus({ preventScroll: true })
}
