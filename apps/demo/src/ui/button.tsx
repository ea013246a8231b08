import { type ComponentProps, type ReactElement, useEffect, useRef } from "react"
import { gameHasKeyboard } from "../input/keyboard"

interface Props extends ComponentProps<"button"> {
  onPress: () => void
  /** Takes the focus on becoming true, unless the player is working beside the game. */
  focused?: boolean
}

/** A button that only a press of its own can work, though screens change under the player's hand. */
export function Button({ onPress, focused, ...props }: Props): ReactElement {
  const button = useRef<HTMLButtonElement>(null)
  useEffect(() => {
    if (focused && gameHasKeyboard()) button.current?.focus()
  }, [focused])

  return (
    <button
      {...props}
      ref={button}
      // The rest of a double click, or of a held Enter, was meant for the screen before.
      onClick={(event) => event.detail < 2 && onPress()}
      onKeyDown={(event) => event.repeat && event.key === "Enter" && event.preventDefault()}
      // A browser makes no click of a tap while another finger is down.
      onPointerUp={(event) => event.pointerType === "touch" && !event.isPrimary && onPress()}
    />
  )
}
