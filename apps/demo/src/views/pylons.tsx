import type { ReactElement } from "react"
import { Component, Entity } from "../ecs"
import { PYLONS } from "../rules/entity"
import { Body } from "./body"
import { Polygon } from "./neon"

/** In a page, React owns these entities, so they outlast levels and saves. */
export function Pylons(): ReactElement[] {
  return PYLONS.map((pylon, i) => <Pylon key={i} {...pylon} />)
}

function Pylon({ x, y, radius }: (typeof PYLONS)[number]): ReactElement {
  return (
    <Entity>
      <Component name="name" data="pylon" />
      <Component name="position" initial={{ x, y }} />
      <Component name="radius" data={radius} />
      <Component name="solid" />
      <Component name="unsaved" />
      <Body name="pylon">
        <Polygon color="#4653c9" radius={radius} sides={48} />
        <Polygon color="#4653c9" radius={radius / 3} sides={24} />
      </Body>
    </Entity>
  )
}
