import { Systems } from "@troupe-ecs/react/fiber"
import { SceneEditor } from "@troupe-ecs/react/scene-editor"
import type { ReactElement } from "react"
import { world } from "../game"
import { Camera } from "./camera"
import { Crowds } from "./crowds"
import { Enemies } from "./enemies"
import { Floor } from "./floor"
import { Pickups } from "./pickups"
import { Pylons } from "./pylons"
import { Ships } from "./ship"

export function Scene(): ReactElement {
  return (
    <>
      <color attach="background" args={["#070914"]} />
      <Systems world={world} />
      <Camera />
      <Floor />
      <Pylons />
      <Crowds />
      <Pickups />
      <Enemies />
      <Ships />
      <SceneEditor world={world} />
    </>
  )
}
