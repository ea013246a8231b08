import type { World } from "@troupe-ecs/core"
import { useCallback, useState } from "react"
import { keepFocus } from "../controls/focus.js"
import { IconButton } from "../controls/icon.js"
import { useCommand, useSample } from "../controls/sampling.js"
import { Editor } from "../editing/editor.js"
import { type Folds, keyOf, outline, PAGE, type Path } from "../values/outline.js"
import { count, nameOf } from "../values/text.js"
import { indent, ValueLine } from "./value-line.js"

interface DetailsProps {
  world: World
  /** `null` for no selection, and 0 for an object that is not in the world. */
  id: number | null
  onSelect: (id: number | null) => void
}

/** The selected entity. What is unfolded stays so for the next one; a half-typed edit does not. */
export function Details({ world, id, onSelect }: DetailsProps) {
  const [folds, setFolds] = useState<Folds>(new Map())
  const fold = (path: Path, limit: number): void => setFolds(new Map(folds).set(keyOf(path), limit))
  return (
    <div className="details" role="group" aria-label="Selected entity">
      {id === null ? (
        <p className="empty">Select an entity to see its values.</p>
      ) : (
        <Values key={id} world={world} id={id} onSelect={onSelect} folds={folds} onFold={fold} />
      )}
    </div>
  )
}

interface ValuesProps extends DetailsProps {
  id: number
  folds: Folds
  onFold: (path: Path, limit: number) => void
}

function Values({ world, id, onSelect, folds, onFold }: ValuesProps) {
  const [run, error] = useCommand()
  const editor = new Editor(world, id, folds)
  const view = useSample(
    useCallback(() => {
      const entity: object | undefined = world.entity(id)
      if (!entity) return null
      const lines = outline(world, entity, folds)
      return { name: nameOf(entity), enabled: world.isEnabled(entity), lines }
    }, [world, id, folds]),
  )

  return (
    <>
      <div className="bar">
        {id > 0 && <b className={view?.enabled ? "id" : "off"}>#{id}</b>}
        <b className="fill">{view?.name}</b>
        {view && (
          <>
            <IconButton
              icon="power"
              label={view.enabled ? "Disable entity" : "Enable entity"}
              lit={!view.enabled}
              onClick={() => run(() => editor.setEnabled([], !view.enabled))}
            />
            <IconButton
              icon="bin"
              label="Remove entity"
              onClick={(event) => {
                keepFocus(event)
                run(() => {
                  editor.remove([])
                  onSelect(null)
                })
              }}
            />
          </>
        )}
        <IconButton
          icon="close"
          label="Deselect"
          onClick={(event) => {
            keepFocus(event)
            onSelect(null)
          }}
        />
        {error && <p role="alert">{error}</p>}
      </div>
      <div className="scroll" tabIndex={-1}>
        {view === null && <p className="empty">This entity is not in the world.</p>}
        {view?.lines.length === 0 && <p className="empty">No components.</p>}
        {view?.lines.map((line) =>
          "cell" in line ? (
            <ValueLine
              key={keyOf(line.path)}
              line={line}
              editor={editor}
              run={run}
              onFold={onFold}
              onSelect={onSelect}
            />
          ) : (
            <div key={`more ${keyOf(line.path)}`} className="value" style={indent(line.path, 2)}>
              <button
                type="button"
                className="link"
                onClick={(event) => {
                  if (line.hidden <= PAGE) keepFocus(event, ".scroll")
                  onFold(line.path, line.shown + PAGE)
                }}
              >
                Show more ({count(line.hidden)} left)
              </button>
            </div>
          ),
        )}
      </div>
    </>
  )
}
