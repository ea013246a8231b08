import {
  type KeyboardEvent,
  useCallback,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useRef,
} from "react"
import { historyKeyOf } from "./controls/history-keys.js"
import { Icon, IconButton } from "./controls/icon.js"
import { useCommand, useSample } from "./controls/sampling.js"
import type { Editor } from "./editing/editor.js"
import { Pages } from "./pages.js"
import { type OpenPanel, SceneLink } from "./editing/scene-link.js"
import type { Selection } from "./selection.js"
import { keepFocus } from "./shell/keep-focus.js"
import type { Recording } from "./time/recording.js"
import { Timeline } from "./time/timeline.js"
import { Transport } from "./time/transport.js"
import { Toolbar } from "./toolbar.js"
import type { Game } from "./values/game.js"
import { formatCount } from "./values/text.js"

interface PanelProps {
  editor: Editor
  selection: Selection
  recording: Recording | undefined
  onSelect: (id: number | null) => void
  onClose: (byKeyboard: boolean) => void
}

/** The open inspector: a header, the tabs and the timeline. */
export function Panel({ editor, selection, recording, onSelect, onClose }: PanelProps) {
  const { game, steps } = editor
  const { world, schedule } = game
  const [run, error] = useCommand()
  const section = useRef<HTMLElement>(null)
  useLayoutEffect(() => keepFocus(section.current!), [])

  const select = useEffectEvent(onSelect)
  const runForScene = useEffectEvent(run)
  useEffect(() => {
    const link = SceneLink.of(world)
    const panel: OpenPanel = {
      editor,
      selected: () => world.entity(selection.read().id ?? 0),
      select: (id) => select(id),
      run: (command) => runForScene(command),
      focus: () => section.current?.focus({ preventScroll: true }),
    }
    link.change({ panel })
    const unsubscribe = editor.steps.onEdited.subscribe(() => link.onChanged.emit())
    return () => {
      unsubscribe()
      if (link.read().panel === panel) link.change({ panel: undefined })
    }
  }, [world, editor, selection])

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Escape") onClose(true)
    const command = historyKeyOf(event)
    if (!command) return
    event.preventDefault()
    run(() => steps[command]())
  }

  return (
    <section
      ref={section}
      className="panel"
      aria-label="Inspector"
      tabIndex={-1}
      onKeyDown={onKeyDown}
      onKeyUp={({ key }) => key !== "Shift" && key !== "Alt" && steps.endGesture()}
      onPointerDown={steps.endGesture}
      onBlur={steps.endGesture}
    >
      <header className="bar">
        <Icon name="logo" />
        <b>Inspector</b>
        <Population game={game} />
        {schedule && <Transport schedule={schedule} />}
        <IconButton icon="close" label="Close" onClick={(event) => onClose(event.detail === 0)} />
        {error && <p role="alert">{error}</p>}
      </header>
      {game.ambiguous?.map((part) => (
        <p key={part} className="failure">
          This world has several {part}s. Pass one as the prop {part}, or false for none.
        </p>
      ))}
      <Pages
        {...{ game, editor, selection, onSelect }}
        tools={<Toolbar editor={editor} run={run} />}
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
