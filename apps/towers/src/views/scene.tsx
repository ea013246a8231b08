import { OrbitControls } from "@react-three/drei"
import { useThree } from "@react-three/fiber"
import { Systems } from "@troupe-ecs/react/fiber"
import { lazy, Suspense, useLayoutEffect } from "react"
import { schedule } from "../world"
import { Beams } from "./beams"
import { Creeps } from "./creeps"
import { Road } from "./ground"
import { Models } from "./models"

const Rubble = lazy(() => import("./rubble"))

export const Scene = () => (
  <>
    <Systems schedule={schedule} />
    <Camera />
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
    <Road />
    <Creeps />
    <Beams />
    <Suspense>
      <Rubble />
    </Suspense>
  </>
)

/** Fits the island to the window. On an upright phone, it looks along the island from the gate. */
function Camera() {
  const camera = useThree((state) => state.camera)
  const aspect = useThree(({ size }) => size.width / size.height)
  useLayoutEffect(() => {
    if (aspect < 0.8) camera.position.set(-0.5, 0.87, 0).setLength(Math.max(48, 31 / aspect))
    else camera.position.set(-0.14, 0.58, 0.8).setLength(Math.max(34, 47 / aspect))
  }, [camera, aspect])
  return (
    <OrbitControls
      target={[0, -2, 0]}
      enablePan={false}
      minDistance={14}
      maxDistance={80}
      maxPolarAngle={1.4}
    />
  )
}
