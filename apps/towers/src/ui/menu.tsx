import { type ChangeEvent, useState } from "react"
import { useRun } from "../ecs"
import { newGame } from "../game"

const TEXTS = {
  title: [
    "Beacon",
    "Keep the creeps from the lighthouse. Order towers on the stone pads: they are built one at a time, while a wave is on. Drag to look around.",
  ],
  won: ["The light holds", "You have beaten every wave."],
  lost: ["The light is out", "Too many creeps got through."],
}

/** The title screen, and the end of a game. */
export function Menu({ onClose }: { onClose: () => void }) {
  const [problem, setProblem] = useState("")
  const phase = useRun("phase")
  const hasBegun = useRun("beaten") !== 0 || phase === "fight"
  const isOver = phase === "won" || phase === "lost"
  const [heading, text] = TEXTS[isOver ? phase : "title"]

  async function start(file?: File): Promise<void> {
    try {
      await newGame(await file?.text())
      onClose()
    } catch (error) {
      setProblem(`${file?.name ?? "This map"} cannot be played. ${(error as Error).message}`)
    }
  }
  function load({ target }: ChangeEvent<HTMLInputElement>): void {
    if (target.files?.[0]) void start(target.files[0])
    // So that the same file, once mended, can be picked again.
    target.value = ""
  }

  return (
    <main>
      <h1>{heading}</h1>
      <p>{text}</p>
      <div>
        {!isOver && (
          <button className="main" onClick={onClose}>
            {hasBegun ? "Continue" : "Play"}
          </button>
        )}
        {(isOver || hasBegun) && (
          <button className={isOver ? "main" : ""} onClick={() => void start()}>
            New game
          </button>
        )}
        <label>
          Load a map <input type="file" accept=".json,application/json" onChange={load} />
        </label>
      </div>
      {problem && <p role="alert">{problem}</p>}
      <small>
        To make a map, edit this one in the inspector and download it. Or play{" "}
        <a href="../">Murmur</a>, the other Troupe demo.
      </small>
    </main>
  )
}
