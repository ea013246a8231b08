import { StrictMode } from "react"
import { createRoot } from "react-dom/client"
import { App } from "./app"
import { showTitle } from "./game"
import "./ui/style.css"

createRoot(document.querySelector("#root")!).render(
  <StrictMode>
    <App />
  </StrictMode>,
)

await showTitle()
