import { type ReactElement, type ReactNode, useEffect, useRef } from "react"
import { useRun } from "../ecs"
import { arena, play, showTitle } from "../game"
import { continueGame, hasSave, saveGame } from "../saves"

interface NoticeProps {
  onNotice: (notice: string | undefined) => void
}

export function Title({ onNotice }: NoticeProps): ReactElement {
  return (
    <Screen name="Murmur" className="title">
      <p className="tagline">Outfly the swarm. A demo of Troupe.</p>
      <menu>
        <button autoFocus onClick={() => void play()}>
          Play
        </button>
        {hasSave() && <button onClick={() => void continueGame().then(onNotice)}>Continue</button>}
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
      </dl>
    </Screen>
  )
}

export function Paused({ notice, onNotice }: NoticeProps & { notice?: string }): ReactElement {
  useEffect(() => arena.onChanged.subscribe(() => onNotice(undefined)), [onNotice])
  return (
    <Screen name="Paused">
      <menu>
        <button autoFocus onClick={arena.resume}>
          Resume
        </button>
        <button onClick={() => onNotice(saveGame())}>Save</button>
        <button onClick={() => void play()}>Restart</button>
        <button onClick={() => void showTitle()}>Quit</button>
      </menu>
      <p role="status" className="notice">
        {notice}
      </p>
    </Screen>
  )
}

export function GameOver(): ReactElement {
  const score = useRun((run) => run.score) ?? 0
  const wave = useRun((run) => run.wave)
  const again = useRef<HTMLButtonElement>(null)
  // The player is still hammering Space, which would press a button that had the focus at once.
  useEffect(() => {
    const timer = setTimeout(() => again.current?.focus(), 1200)
    return () => clearTimeout(timer)
  }, [])

  return (
    <Screen name="Game over" className="over">
      <p className="tagline">
        {score.toLocaleString("en")} points, in wave {wave}
      </p>
      <menu>
        <button ref={again} onClick={() => void play()}>
          Play again
        </button>
        <button onClick={() => void showTitle()}>Quit</button>
      </menu>
    </Screen>
  )
}

function Screen(props: { name: string; className?: string; children: ReactNode }): ReactElement {
  return (
    <section className={`screen ${props.className ?? ""}`} aria-label={props.name}>
      <h1>{props.name}</h1>
      {props.children}
    </section>
  )
}
