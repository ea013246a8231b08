import { StrictMode } from "react"
import { createRoot } from "react-dom/client"
import { App } from "./app"
import { followAddress } from "./entrance"
import { showTitle } from "./game"
import { connectDevices } from "./input/devices"
import "./ui/style.css"

createRoot(document.querySelector("#root")!).render(
  <StrictMode>
    <App />
  </StrictMode>,
)

connectDevices()
await showTitle()

window.addEventListener("hashchange", followAddress)
followAddress()
