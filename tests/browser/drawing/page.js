// What drawing.test.js loads into the browser.
import { COMPARISONS } from "./comparisons.jsx"
import { SCENES } from "./scenes.jsx"
import { openStage } from "./stage.jsx"

window.play = async (kind, name, renderer) => {
  const stage = await openStage(renderer, kind === "clones" ? 64 : 32)
  try {
    return await (kind === "clones" ? COMPARISONS : SCENES)[name](stage)
  } finally {
    await stage.close()
  }
}
