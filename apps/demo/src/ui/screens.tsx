import { type ReactElement, type ReactNode, useEffect, useState } from "react"
import { useRun } from "../ecs"
import { playTogether } from "../entrance"
import { play, resume, schedule, showTitle } from "../game"
import { continueGame, hasSave, saveGame } from "../saves"
import { Button } from "./button"
import type { Outage } from "./display"

interface NoticeProps {
  onNotice: (notice: string | undefined) => void
}

export function Title({ onNotice }: NoticeProps): ReactElement {
  return (
    <Screen name="Murmur" className="title">
      <p className="tagline">Outfly the swarm. A demo of Troupe.</p>
      <menu>
        <Button focused onPress={() => void play()}>
          Play
        </Button>
        {hasSave() && <Button onPress={() => void continueGame().then(onNotice)}>Continue</Button>}
        <Button onPress={() => void playTogether()}>Play together</Button>
      </menu>
      <dl className="keys for-keyboard">
        <dt>Fly</dt>
        <dd>
          <kbd>W</kbd> <kbd>A</kbd> <kbd>S</kbd> <kbd>D</kbd> or the arrows
        </dd>
        <dt>Fire</dt>
        <dd>
          Hold <kbd>Space</kbd>, or aim with the mouse button
        </dd>
        <dt>Dash</dt>
        <dd>
          <kbd>Shift</kbd> slips past any enemy
        </dd>
        <dt>Rewind</dt>
        <dd>
          Hold <kbd>R</kbd> to turn time back
        </dd>
        <dt>Pause</dt>
        <dd>
          <kbd>Esc</kbd>
        </dd>
      </dl>
      <dl className="keys for-touch">
        <dt>Fly and fire</dt>
        <dd>Drag anywhere</dd>
        <dt>Dash</dt>
        <dd>Tap with a second finger</dd>
        <dt>Rewind</dt>
        <dd>Hold the round button</dd>
      </dl>
      <a href="towers/">Play Beacon, the other Troupe demo</a>
    </Screen>
  )
}

/** The ways out of a game, each of which asks first. */
const EXITS = { Restart: play, Quit: showTitle }

export function Paused({ notice, onNotice }: NoticeProps & { notice?: string }): ReactElement {
  const [exit, setExit] = useState<keyof typeof EXITS>()
  useEffect(() => schedule.onPausedChanged.subscribe(() => onNotice(undefined)), [onNotice])
  return (
    <Screen name={exit ? `${exit}?` : "Paused"} className="paused">
      {exit ? (
        <menu key="question">
          <Button focused onPress={() => setExit(undefined)}>
            Cancel
          </Button>
          <Button onPress={() => void EXITS[exit]()}>Yes, {exit.toLowerCase()}</Button>
        </menu>
      ) : (
        <menu>
          <Button focused onPress={resume}>
            Resume
          </Button>
          <Button onPress={() => onNotice(saveGame())}>Save</Button>
          <Button onPress={() => setExit("Restart")}>Restart</Button>
          <Button onPress={() => setExit("Quit")}>Quit</Button>
        </menu>
      )}
      <p role="status" className="notice">
        {exit ? "What you have not saved will be lost." : notice}
      </p>
    </Screen>
  )
}

export function GameOver({
  onAgain,
  onQuit,
}: {
  onAgain: () => void
  onQuit: () => void
}): ReactElement {
  const score = useRun((run) => run.score)
  const wave = useRun((run) => run.wave)
  // The screen fades in while the player is still clicking to fire.
  const [visible, setVisible] = useState(false)
  return (
    <Screen name="Game over" className="over" onAnimationEnd={() => setVisible(true)}>
      <p className="tagline">
        {score.toLocaleString("en")} points, in wave {wave}
      </p>
      <menu inert={!visible}>
        <Button focused={visible} onPress={onAgain}>
          Play again
        </Button>
        <Button onPress={onQuit}>Quit</Button>
      </menu>
    </Screen>
  )
}

export function NoPicture({ outage, canSave }: { outage: Outage; canSave: boolean }): ReactElement {
  const [notice, setNotice] = useState(outage === "lost" ? undefined : outage.message)
  return (
    <Screen name="No picture" className="outage">
      <p role="alert" className="tagline">
        {outage === "lost"
          ? "The browser has taken the graphics away. The game waits until they are back."
          : "The game could not be drawn. It needs WebGL 2: switch on hardware acceleration, or try another browser."}
      </p>
      <menu>
        {canSave && <Button onPress={() => setNotice(saveGame())}>Save</Button>}
        <Button onPress={() => location.reload()}>Reload</Button>
      </menu>
      <p role="status" className="notice">
        {notice}
      </p>
    </Screen>
  )
}

interface ScreenProps {
  name: string
  className: string
  onAnimationEnd?: () => void
  children: ReactNode
}

export function Screen({ name, className, onAnimationEnd, children }: ScreenProps): ReactElement {
  return (
    <section className={`screen ${className}`} aria-label={name} onAnimationEnd={onAnimationEnd}>
      <h1>{name}</h1>
      {children}
    </section>
  )
}
