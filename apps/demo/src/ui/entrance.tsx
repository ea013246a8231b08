import type { ReactElement } from "react"
import { type obstacle, playTogether, turnBack } from "../entrance"
import { Button } from "./button"
import { Screen } from "./screens"

const WORDS = {
  question: ["Join the arena?", "What you have not saved will be lost."],
  loading: ["Play together", "Connecting…"],
  failure: ["No arena", "The game's server cannot be reached. Playing alone needs none."],
} as const

export function Entrance({ at }: { at: NonNullable<typeof obstacle> }): ReactElement {
  const [name, text] = WORDS[at]
  return (
    <Screen name={name} className="outage">
      <p role="alert" className="tagline">
        {text}
      </p>
      <menu>
        <Button focused onPress={turnBack}>
          Cancel
        </Button>
        {at === "question" && <Button onPress={() => void playTogether()}>Yes, join</Button>}
        {/* A browser does not fetch a module again that it has failed to load. */}
        {at === "failure" && <Button onPress={() => location.reload()}>Reload</Button>}
      </menu>
    </Screen>
  )
}
