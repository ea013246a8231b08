import { createElement, type ReactNode, useCallback, useEffect, useRef, useState } from "react"
import { createPortal } from "react-dom"
import { createBarrier } from "./barrier.js"
import { createDoubleClickGuard } from "./double-click.js"
import STYLES from "./styles.css.js"

interface ShellProps {
  open: boolean
  /** Whether the next opening or closing moves the focus to the element marked `data-entry`. */
  takeFocus: boolean
  onFocusTaken: () => void
  children: ReactNode
}

/** Keeps the page's CSS out, with a shadow root, and the inspector's events in. */
export function Shell({ open, takeFocus, onFocusTaken, children }: ShellProps) {
  const [root, setRoot] = useState<ShadowRoot>()
  const [barrier] = useState(createBarrier)
  const [doubleClickGuard] = useState(createDoubleClickGuard)
  const attach = useCallback((host: HTMLElement | null) => {
    if (host) setRoot(host.shadowRoot ?? createRoot(host))
  }, [])

  const wasOpen = useRef(open)
  useEffect(() => {
    if (wasOpen.current === open) return
    wasOpen.current = open
    if (!takeFocus) return
    root?.querySelector<HTMLElement>("[data-entry]")?.focus()
    onFocusTaken()
  })

  const frame = (
    <div
      className="frame"
      popover="manual"
      ref={raise}
      {...barrier(open, takeFocus)}
      {...doubleClickGuard}
    >
      {children}
    </div>
  )
  return createElement("troupe-inspector", { ref: attach }, root && createPortal(frame, root))
}

function createRoot(host: HTMLElement): ShadowRoot {
  const root = host.attachShadow({ mode: "open" })
  const { ownerDocument } = host
  if (root.adoptedStyleSheets) {
    // Unlike a `<style>`, this passes a strict Content Security Policy. A sheet works only in the
    // window that made it, which may be a frame or a pop-up.
    const sheet = new (ownerDocument.defaultView ?? window).CSSStyleSheet()
    sheet.replaceSync(STYLES)
    root.adoptedStyleSheets = [sheet]
  }
  // jsdom has no such sheets, and draws nothing that would need them.
  return root
}

/** In the top layer, no ancestor's transform, clipping or z-index can misplace the panel. */
function raise(frame: HTMLElement | null): (() => void) | undefined {
  if (!frame?.isConnected || !frame.showPopover) return undefined
  frame.showPopover()
  return () => frame.hidePopover()
}
