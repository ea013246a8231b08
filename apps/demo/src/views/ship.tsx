import type { With } from "@troupe-ecs/core"
import { EntityView } from "@troupe-ecs/react/fiber"
import type { ReactElement } from "react"
import { Shape, Vector2 } from "three"
import { Component, Entities, useEntityValue } from "../ecs"
import { game } from "../game"
import type { Entity } from "../rules/entity"
import { LIGHT } from "./light"
import { Glow } from "./neon"

const HULL = new Shape([
  new Vector2(1, 0),
  new Vector2(-0.7, 0.65),
  new Vector2(-0.3, 0),
  new Vector2(-0.7, -0.65),
])

export function Ships(): ReactElement {
  return <Entities in={game.players} as={Ship} />
}

function Ship({ entity }: { entity: With<Entity, "player"> }): ReactElement {
  const color = useEntityValue(entity, (e) => e.color)
  const shielded = useEntityValue(entity, (e) => e.player.shield > 0)
  return (
    <Component name="view">
      <EntityView name={entity.name}>
        <Glow color={color} radius={2.6} />
        <mesh>
          <shapeGeometry args={[HULL]} />
          <meshBasicMaterial {...LIGHT} color={color} />
        </mesh>
        <mesh visible={shielded ?? false}>
          <ringGeometry args={[1.2, 1.28, 32]} />
          <meshBasicMaterial {...LIGHT} color="#ffffff" opacity={0.7} />
        </mesh>
      </EntityView>
    </Component>
  )
}
