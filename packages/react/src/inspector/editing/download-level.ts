import type { Level } from "@troupe-ecs/core"

/** Some browsers only start to read the file after the click has returned. */
const KEEP_MS = 10_000

/** Has the browser save the level as it stands, as `<name>.json`. */
export function downloadLevel(level: Level, document: Document): void {
  const text = `${JSON.stringify(level.export(), null, 2)}\n`
  const link = document.createElement("a")
  link.href = URL.createObjectURL(new Blob([text], { type: "application/json" }))
  link.download = `${level.name}.json`
  link.click()
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS)
}
