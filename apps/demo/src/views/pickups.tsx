import { EntityView } from "@troupe-ecs/react/fiber"
import type { ReactElement } from "react"
import { Entities } from "../ecs"
import { game } from "../game"
import type { PickupKind } from "../rules/entity"
import { LIGHT } from "./light"
import { Polygon } from "./neon"

/** Each kind is a star of this many bars. */
const BARS: Record<PickupKind, number> = { power: 1, repair: 2, nova: 4 }

export function Pickups(): ReactElement {
  return (
    <Entities in={game.pickups}>
      {({ name, color, pickup }) => (
        <EntityView name={name}>
          <Polygon color={color} radius={0.7} sides={24} />
          {Array.from({ length: BARS[pickup] }, (_, i) => (
            <mesh key={i} rotation-z={(Math.PI * i) / BARS[pickup]}>
              <planeGeometry args={[0.8, 0.4 / BARS[pickup]]} />
              <meshBasicMaterial {...LIGHT} color={color} />
            </mesh>
          ))}
        </EntityView>
      )}
    </Entities>
  )
}
