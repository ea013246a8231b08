import { Grid, Line } from "@react-three/drei"
import type { ReactElement } from "react"
import { ARENA } from "../rules/entity"

const { x, y } = ARENA
const BORDER: [number, number][] = [
  [-x, -y],
  [x, -y],
  [x, y],
  [-x, y],
  [-x, -y],
]

export function Floor(): ReactElement {
  return (
    <>
      <Grid
        args={[2 * x, 2 * y]}
        rotation-x={Math.PI / 2}
        renderOrder={-1}
        cellSize={2}
        cellColor="#182052"
        cellThickness={0.9}
        sectionSize={8}
        sectionColor="#1f2a6e"
        sectionThickness={1.1}
        fadeDistance={1000}
      />
      <Line points={BORDER} color="#6675ff" lineWidth={2.5} />
    </>
  )
}
