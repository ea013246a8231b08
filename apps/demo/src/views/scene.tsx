import { Systems } from "@troupe-ecs/react/fiber"
import type { ReactElement } from "react"
import { schedule } from "../game"
import type { Entity } from "../rules/entity"
import { Camera } from "./camera"
import { Crowds } from "./crowds"
import { Enemies } from "./enemies"
import { Floor } from "./floor"
import { PickContext } from "./picking"
import { Pickups } from "./pickups"
import { Pylons } from "./pylons"
import { Ships } from "./ship"

/** `onPick` hears of a click on an entity. Without it, nothing is tested against the pointer. */
export function Scene({ onPick }: { onPick?: (entity: Entity) => void }): ReactElement {
  return (
    <PickContext value={onPick}>
      <color attach="background" args={["#070914"]} />
      <Systems schedule={schedule} />
      <Camera />
      <Floor />
      <Pylons />
      <Crowds />
      <Pickups />
      <Enemies />
      <Ships />
    </PickContext>
  )
}
