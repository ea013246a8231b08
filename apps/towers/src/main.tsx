import { StrictMode } from "react"
import { createRoot } from "react-dom/client"
import WebGL from "three/addons/capabilities/WebGL.js"
import { App } from "./app"
import { newGame } from "./game"
import "./ui/style.css"

const NoWebGL = () => (
  <main role="alert">
    <h1>Beacon</h1>
    <p>This game needs WebGL 2, which this browser lacks or has turned off.</p>
  </main>
)

void newGame().then(() =>
  createRoot(document.getElementById("root")!).render(
    <StrictMode>{WebGL.isWebGL2Available() ? <App /> : <NoWebGL />}</StrictMode>,
  ),
)
