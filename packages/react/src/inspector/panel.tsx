import { type KeyboardEvent, useCallback, useEffect, useMemo } from "react"
import { historyKeyOf } from "./controls/history-keys.js"
import { Icon, IconButton } from "./controls/icon.js"
import { useCommand, useSample } from "./controls/sampling.js"
import { Editor } from "./editing/editor.js"
import { Pages } from "./pages.js"
import type { Selection } from "./selection.js"
import { keepFocus } from "./shell/keep-focus.js"
import type { Recording } from "./time/recording.js"
import { Timeline } from "./time/timeline.js"
import { Transport } from "./time/transport.js"
import { Toolbar } from "./toolbar.js"
import type { Game } from "./values/game.js"
import { formatCount } from "./values/text.js"

interface PanelProps {
  game: Game
  selection: Selection
  recording: Recording | undefined
  onSelect: (id: number | null) => void
  onClose: (byKeyboard: boolean) => void
}

/** The open inspector: a header, the tabs and the timeline. */
export function Panel({ game, selection, recording, onSelect, onClose }: PanelProps) {
  const { schedule, history } = game
  const [run, error] = useCommand()
  const editor = useMemo(() => new Editor(game), [game])
  const { steps } = editor
  useEffect(() => steps.release, [steps])

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Escape") onClose(true)
    const command = history && historyKeyOf(event)
    if (!command) return
    event.preventDefault()
    run(() => steps[command]())
  }

  return (
    <section
      ref={keepFocus}
      className="panel"
      aria-label="Inspector"
      tabIndex={-1}
      onKeyDown={onKeyDown}
      onKeyDownCapture={({ key }) => (key === "ArrowUp" || key === "ArrowDown") && steps.hold()}
      onKeyUp={steps.release}
      onBlur={steps.release}
    >
      <header className="bar">
        <Icon name="logo" />
        <b>Inspector</b>
        <Population game={game} />
        {schedule && <Transport schedule={schedule} />}
        <IconButton icon="close" label="Close" onClick={(event) => onClose(event.detail === 0)} />
        {error && <p role="alert">{error}</p>}
      </header>
      <Pages
        {...{ game, editor, selection, onSelect }}
        tools={<Toolbar game={game} steps={steps} run={run} />}
      />
      {recording && schedule && <Timeline recording={recording} schedule={schedule} />}
    </section>
  )
}

function Population({ game }: { game: Game }) {
  const text = useSample(useCallback(() => countEntities(game), [game]))
  return <span className="fill dim">{text}</span>
}

function countEntities({ world: { size } }: Game): string {
  return `${formatCount(size)} ${size === 1 ? "entity" : "entities"}`
}
