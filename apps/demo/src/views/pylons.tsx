import type { ReactElement } from "react"
import { Component, Entity } from "../ecs"
import { Body } from "./body"
import { Polygon } from "./neon"

const RADIUS = 1.8

/** Cover to hide behind. React owns these entities, so they outlast levels and saves. */
export function Pylons(): ReactElement[] {
  return [-14, 14].flatMap((x) => [-9, 9].map((y) => <Pylon key={`${x} ${y}`} x={x} y={y} />))
}

function Pylon({ x, y }: { x: number; y: number }): ReactElement {
  return (
    <Entity>
      <Component name="name" data="pylon" />
      <Component name="position" initial={{ x, y }} />
      <Component name="radius" data={RADIUS} />
      <Component name="solid" />
      <Component name="unsaved" />
      <Body name="pylon">
        <Polygon color="#4653c9" radius={RADIUS} sides={48} />
        <Polygon color="#4653c9" radius={RADIUS / 3} sides={24} />
      </Body>
    </Entity>
  )
}
