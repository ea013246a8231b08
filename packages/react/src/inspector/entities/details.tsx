import { useCallback, useLayoutEffect, useMemo, useRef, useState } from "react"
import { Field } from "../controls/field.js"
import { IconButton } from "../controls/icon.js"
import { Picker } from "../controls/picker.js"
import { useCommand, useSample } from "../controls/sampling.js"
import { useForm } from "../controls/use-form.js"
import { componentKeysOf } from "../editing/components.js"
import type { Editor } from "../editing/editor.js"
import type { Path } from "../values/children.js"
import type { Game } from "../values/game.js"
import { nameOf } from "../values/names.js"
import { type Folds, keyOf, outline, PAGE } from "../values/outline.js"
import { hasComponent } from "../values/properties.js"
import { formatCount } from "../values/text.js"
import { SceneTools } from "./scene-tools.js"
import { indent, ValueRow } from "./value-row.js"

interface DetailsProps {
  game: Game
  editor: Editor
  /** `null` for no selection, and 0 for an object that has not been in the world. */
  id: number | null
  /** The id that the selected object has now, if it has left and come back, as from a pool. */
  reusedAs: number | undefined
  onSelect: (id: number | null) => void
  /** Hears that the user has removed the entity. */
  onRemoved: () => void
}

/** The selected entity. What is unfolded stays so for the next one; a half-typed edit does not. */
export function Details(props: DetailsProps) {
  const { id } = props
  const box = useRef<HTMLDivElement>(null)
  const [folds, setFolds] = useState<Folds>(new Map())
  const fold = (path: Path, limit: number): void => setFolds(new Map(folds).set(keyOf(path), limit))
  // On a small screen it is below the list, and takes the whole page.
  useLayoutEffect(() => {
    const page = box.current!.parentElement!
    if (id !== null) page.scrollTop = page.scrollHeight
  }, [id])

  return (
    <div
      ref={box}
      className={id === null ? "details none" : "details"}
      role="group"
      aria-label="Selected entity"
      tabIndex={-1}
    >
      {id === null ? (
        <p className="empty">Select an entity to see its values.</p>
      ) : (
        <Values key={id} {...props} id={id} folds={folds} onFold={fold} />
      )}
    </div>
  )
}

interface ValuesProps extends DetailsProps {
  id: number
  folds: Folds
  onFold: (path: Path, limit: number) => void
}

function Values({ game, editor, id, reusedAs, onSelect, onRemoved, folds, onFold }: ValuesProps) {
  const [run, error] = useCommand()
  const view = useSample(
    useCallback(() => {
      const entity: object | undefined = game.world.entity(id)
      if (!entity) return null
      const lines = outline(game, entity, folds)
      const isPlaced = hasComponent(entity, "position")
      return { name: nameOf(game, entity), enabled: game.world.isEnabled(entity), isPlaced, lines }
    }, [game, id, folds]),
  )

  const [isAdding, addButton, closeAdding] = useForm()
  const knownKeys = useMemo(() => (isAdding ? componentKeysOf(game) : []), [game, isAdding])
  const missingNames = useCallback(() => {
    const entity: object = game.world.entity(id) ?? {}
    return knownKeys
      .filter((key) => !hasComponent(entity, key))
      .map(String)
      .sort()
  }, [game, id, knownKeys])

  function remove(): void {
    editor.removeEntity(id)
    onSelect(null)
    onRemoved()
  }

  return (
    <>
      <div className="bar">
        <b className="fill subject">
          {id > 0 && <span className={view?.enabled ? "id" : "off"}>#{id}</span>}
          {view?.name}
        </b>
        {view && (
          <>
            <IconButton icon="plus" label="Add component" {...addButton} />
            <IconButton
              icon="copy"
              label="Duplicate entity"
              onClick={() => run(() => onSelect(editor.duplicate(id) ?? id))}
            />
            <IconButton
              icon="power"
              label={view.enabled ? "Disable entity" : "Enable entity"}
              lit={!view.enabled}
              onClick={() => run(() => editor.setEnabled(id, [], !view.enabled))}
            />
            <IconButton icon="bin" label="Remove entity" onClick={() => run(remove)} />
          </>
        )}
        <IconButton icon="close" label="Deselect" onClick={() => onSelect(null)} />
        {error && <p role="alert">{error}</p>}
      </div>
      <div className="scroll" tabIndex={-1}>
        {view && isAdding && (
          <Picker
            labels={{ form: "New component", name: "Component", value: "Value" }}
            names={missingNames}
            takesAnyName
            onPick={(name, value) => editor.addComponent(id, name, value)}
            onClose={closeAdding}
          />
        )}
        {view?.isPlaced && <SceneTools world={game.world} />}
        {view === null && (
          <p className="empty">
            This entity is not in the world.{" "}
            {reusedAs && (
              <button type="button" className="link" onClick={() => onSelect(reusedAs)}>
                Its object is now #{reusedAs}.
              </button>
            )}
          </p>
        )}
        {view?.lines.length === 0 && <p className="empty">No components.</p>}
        {view?.lines.map((line) => {
          const { kind, path } = line
          const key = `${kind} ${keyOf(path)}`
          if (kind === "value") {
            return <ValueRow key={key} {...{ id, line, editor, run, onFold, onSelect }} />
          }
          return (
            <div key={key} className="value nested" style={indent(path, 2)}>
              {kind === "more" ? (
                <button
                  type="button"
                  className="link"
                  onClick={() => onFold(path, line.shown + PAGE)}
                >
                  Show more ({formatCount(line.hidden)} left)
                </button>
              ) : (
                <Field
                  label={`Add to ${path[0]}`}
                  placeholder="Link to #id, with any data"
                  kind="string"
                  text=""
                  onCommit={(text) => text.trim() && editor.addLink(id, path, text)}
                />
              )}
            </div>
          )
        })}
      </div>
    </>
  )
}
