import { useRef, useState } from "react"

/** The state of a form that a button opens, and the props of that button. It gets the focus back. */
export function useForm() {
  const button = useRef<HTMLButtonElement>(null)
  const [isOpen, setOpen] = useState(false)
  function close(): void {
    button.current?.focus({ preventScroll: true })
    setOpen(false)
  }
  const opener = { ref: button, "aria-expanded": isOpen, onClick: () => setOpen(!isOpen) }
  return [isOpen, opener, close] as const
}
