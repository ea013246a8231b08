import { type ChangeEvent, useState } from "react"
import { useRun } from "../ecs"
import { backToIsland, hasLeftIsland, newGame } from "../game"
import { catchFocus } from "./focus"

const TEXTS = {
  title: [
    "Beacon",
    "Keep the creeps from the lighthouse. Order towers on the stone pads: they are built one at a time, while a wave is on. Drag to look around.",
  ],
  won: ["The light holds", "You have beaten every wave."],
  lost: ["The light is out", "Too many creeps got through."],
}

async function textOf(file: File): Promise<string> {
  const bytes = await file.arrayBuffer()
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes)
  } catch {
    throw new Error("It is not UTF-8 text. Save it as UTF-8.")
  }
}

/** The title screen, and the end of a game. */
export function Menu({ onClose }: { onClose: () => void }) {
  const [problem, setProblem] = useState("")
  const phase = useRun("phase")
  const hasBegun = useRun("beaten") !== 0 || phase === "fight"
  const isOver = phase === "won" || phase === "lost"
  const [heading, text] = TEXTS[isOver ? phase : "title"]

  const [isElsewhere] = useState(hasLeftIsland)

  async function start(begin: () => Promise<void>, name = "This map"): Promise<void> {
    try {
      await begin()
      onClose()
    } catch (error) {
      setProblem(`${name} cannot be played. ${(error as Error).message}`)
    }
  }
  function load({ target }: ChangeEvent<HTMLInputElement>): void {
    const file = target.files?.[0]
    if (file) void start(async () => newGame(await textOf(file)), file.name)
    // So that the same file, once mended, can be picked again.
    target.value = ""
  }

  return (
    <main ref={catchFocus} tabIndex={-1}>
      <h1>{heading}</h1>
      <p>{text}</p>
      <div>
        {!isOver && (
          <button className="main" onClick={onClose}>
            {hasBegun ? "Continue" : "Play"}
          </button>
        )}
        {(isOver || hasBegun) && (
          <button className={isOver ? "main" : ""} onClick={() => void start(newGame)}>
            New game
          </button>
        )}
        <label>
          Load a map <input type="file" accept=".json,application/json" onChange={load} />
        </label>
        {(isElsewhere || problem) && (
          <button onClick={() => void start(backToIsland)}>Back to the island</button>
        )}
      </div>
      {problem && <p role="alert">{problem}</p>}
      <small>
        To make a map, edit this one in the inspector and download it. Or play{" "}
        <a href="../">Murmur</a>, the other Troupe demo.
      </small>
    </main>
  )
}
