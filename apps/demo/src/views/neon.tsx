import type { ReactElement, Ref } from "react"
import type { MeshBasicMaterial } from "three"
import { FILL, halo, LIGHT } from "./light"

export function Glow({ color, radius }: { color?: string; radius: number }): ReactElement {
  return (
    <mesh raycast={() => {}}>
      <planeGeometry args={[2 * radius, 2 * radius]} />
      <meshBasicMaterial {...LIGHT} map={halo} color={color} opacity={0.55} />
    </mesh>
  )
}

interface PolygonProps {
  color?: string
  radius: number
  sides: number
  /** The material of the inside. */
  fillRef?: Ref<MeshBasicMaterial>
}

/** A glowing outline, with a corner that points along x. */
export function Polygon({ color, radius, sides, fillRef }: PolygonProps): ReactElement {
  const stroke = 0.11 / Math.cos(Math.PI / sides)
  return (
    <>
      <Glow color={color} radius={radius * 2.2 + 0.6} />
      <mesh>
        <circleGeometry args={[radius, sides]} />
        <meshBasicMaterial {...LIGHT} ref={fillRef} color={color} opacity={FILL} />
      </mesh>
      <mesh>
        <ringGeometry args={[radius - stroke, radius, sides]} />
        <meshBasicMaterial {...LIGHT} color={color} />
      </mesh>
    </>
  )
}
