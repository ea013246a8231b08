import type { With } from "@troupe-ecs/core"
import { EntityView } from "@troupe-ecs/react/fiber"
import type { ReactElement } from "react"
import { Component, Entities, Entity, useEntityValue } from "../ecs"
import { game } from "../game"
import { type Entity as Thing, PYLONS } from "../rules/entity"
import { Polygon } from "./neon"

/** In a page, React owns the four that an arena starts with, so they outlast levels. */
export function Pylons(): ReactElement {
  return (
    <>
      {PYLONS.map(({ x, y, radius }, i) => (
        <Entity key={i} saveAs={`pylon ${i}`}>
          <Component name="name" data="pylon" />
          <Component name="position" initial={{ x, y }} />
          <Component name="radius" data={radius} />
          <Component name="solid" />
        </Entity>
      ))}
      <Entities in={game.solids} as={Pylon} />
    </>
  )
}

function Pylon({ entity }: { entity: With<Thing, "radius"> }): ReactElement {
  const radius = useEntityValue(entity, (e) => e.radius) ?? entity.radius
  return (
    <EntityView name={entity.name}>
      <Polygon color="#4653c9" radius={radius} sides={48} />
      <Polygon color="#4653c9" radius={radius / 3} sides={24} />
    </EntityView>
  )
}
