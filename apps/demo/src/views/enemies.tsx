import { useFrame } from "@react-three/fiber"
import type { With } from "@troupe-ecs/core"
import { EntityView } from "@troupe-ecs/react/fiber"
import { type ReactElement, useRef } from "react"
import type { MeshBasicMaterial } from "three"
import { Entities, useEntityValue } from "../ecs"
import { game } from "../game"
import type { Entity } from "../rules/entity"
import { FILL } from "./light"
import { Polygon } from "./neon"

export function Enemies(): ReactElement {
  return <Entities in={game.enemies} as={Enemy} />
}

function Enemy({ entity }: { entity: With<Entity, "radius"> }): ReactElement {
  // What seldom changes goes through React, and what changes in every frame goes round it.
  const color = useEntityValue(entity, (e) => e.color)
  const radius = useEntityValue(entity, (e) => e.radius) ?? entity.radius
  const sides = useEntityValue(entity, (e) => e.sides) ?? 4
  const fill = useRef<MeshBasicMaterial>(null)
  useFrame(() => {
    const aiming = entity.lunge && entity.lunge.clock < 0.6
    if (fill.current) fill.current.opacity = entity.flash ? 1 : aiming ? 0.6 : FILL
  })

  return (
    <EntityView name={entity.name}>
      <Polygon color={color} radius={radius} sides={sides} fillRef={fill} />
      {radius > 1.2 && <Polygon color={color} radius={radius / 2} sides={sides} />}
    </EntityView>
  )
}
