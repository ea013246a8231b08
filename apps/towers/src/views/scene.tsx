import { Systems } from "@troupe-ecs/react/fiber"
import { SceneEditor } from "@troupe-ecs/react/scene-editor"
import { lazy, Suspense } from "react"
import { world } from "../world"
import { Beams } from "./beams"
import { Creeps } from "./creeps"
import { Forest } from "./forest"
import { Road } from "./ground"
import { Models } from "./models"

const Rubble = lazy(() => import("./rubble"))

export const Scene = () => (
  <>
    <Systems world={world} />
    <SceneEditor world={world} />
    <hemisphereLight args={["#cfdcff", "#ffb591", 1.5]} />
    <directionalLight
      position={[-12, 15, 9]}
      color="#ffe8c4"
      intensity={2.4}
      castShadow
      shadow-mapSize={[2048, 2048]}
      shadow-bias={-0.0008}
      shadow-radius={2}
    >
      <orthographicCamera attach="shadow-camera" args={[-16, 16, 16, -16, 1, 45]} />
    </directionalLight>
    <Models />
    <Forest />
    <Road />
    <Creeps />
    <Beams />
    <Suspense>
      <Rubble />
    </Suspense>
  </>
)
