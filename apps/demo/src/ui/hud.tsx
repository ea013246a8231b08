import type { With } from "@troupe-ecs/core"
import type { ReactElement, ReactNode } from "react"
import { Entities, useEntities, useEntityValue, usePaused, useRewind, useRun } from "../ecs"
import { game, ownShips, pause, rewind, world } from "../game"
import { REACH } from "../rewind"
import type { Entity } from "../rules/entity"
import { MAX_POWER } from "../rules/systems/pilot"
import { DASH_RELOAD } from "../rules/systems/steering"
import { Button } from "./button"

const bosses = game.enemies.with("boss", "maxHealth")
const motes = world.with("mote")

/** Only a player who is `alone` can pause or rewind. */
export function Hud({ alone }: { alone: boolean }): ReactElement {
  const score = useRun((run) => run.score)
  const wave = useRun((run) => run.wave)
  const over = useRun((run) => run.over)
  return (
    <div className="hud">
      {alone && <Rewinding />}
      <Vitals>{alone && <RewindBar />}</Vitals>
      <div className="score">
        <output aria-label="Score" aria-live="off">
          {score.toLocaleString("en")}
        </output>
        <small>
          <span>Wave {Math.max(1, wave)} ·</span>{" "}
          <span>
            <EnemyCount />
          </span>
        </small>
      </div>
      {alone && !over && <Button className="pause" aria-label="Pause" onPress={pause} />}
      <div className="bosses">
        <Entities in={bosses} as={BossBar} />
      </div>
      {wave > 0 && (
        <p key={wave} className="banner">
          Wave {wave}
        </p>
      )}
    </div>
  )
}

function EnemyCount(): string {
  const count = useEntities(game.enemies).size + useEntities(motes).size
  return `${count.toLocaleString("en")} ${count === 1 ? "enemy" : "enemies"}`
}

function Vitals({ children }: { children: ReactNode }): ReactElement {
  const ship = useEntities(ownShips).first
  const health = useEntityValue(ship, (e) => Math.ceil((100 * e.health) / e.maxHealth)) ?? 0
  const dash = useEntityValue(ship, (e) => Math.floor(20 - (20 * e.player.dash) / DASH_RELOAD)) ?? 0
  const power = useEntityValue(ship, (e) => e.player.power) ?? 0
  return (
    <div className="vitals">
      <Bar label="Hull" value={health} max={100} tone={health > 30 ? "good" : "bad"} />
      <Bar label="Dash" value={dash} max={20} tone="cool" />
      <Bar label="Power" value={power} max={MAX_POWER} tone="warm" />
      {children}
    </div>
  )
}

function RewindBar(): ReactElement {
  const tenths = useRewind(({ seconds }) => Math.round(10 * seconds))
  return <Bar label="Time" value={tenths} max={10 * REACH} tone="past" />
}

/** The button for a finger or the mouse, and the tint over the arena while time runs backwards. */
function Rewinding(): ReactElement {
  const active = useRewind(({ active }) => active)
  const paused = usePaused()
  const release = (): void => rewind.button.set(false)
  return (
    <>
      {active && !paused && <div className="rewinding" />}
      <button
        className="rewind"
        aria-label="Rewind"
        aria-pressed={active}
        hidden={paused}
        // The keyboard has R.
        tabIndex={-1}
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId)
          rewind.button.set(true)
        }}
        onPointerUp={release}
        onPointerCancel={release}
        onContextMenu={(event) => event.preventDefault()}
      />
    </>
  )
}

function BossBar({ entity }: { entity: With<Entity, "health" | "maxHealth"> }): ReactElement {
  const health = useEntityValue(entity, (boss) => boss.health) ?? 0
  return <Bar label="Boss" value={health} max={entity.maxHealth} tone="bad" />
}

function Bar(props: { label: string; value: number; max: number; tone: string }): ReactElement {
  return (
    <label className={`bar ${props.tone}`}>
      <span>{props.label}</span>
      <progress value={props.value} max={props.max} />
    </label>
  )
}
