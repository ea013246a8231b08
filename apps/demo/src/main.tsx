import { StrictMode } from "react"
import { createRoot } from "react-dom/client"
import { App } from "./app"
import { playTogether, showTitle } from "./game"
import { connectDevices } from "./input/devices"
import "./ui/style.css"

createRoot(document.querySelector("#root")!).render(
  <StrictMode>
    <App />
  </StrictMode>,
)

connectDevices()
await showTitle()

// An invitation is this page's address, with the arena's name after a #.
const followInvitation = (): void => void (location.hash && playTogether())
window.addEventListener("hashchange", followInvitation)
followInvitation()
