import { World } from "@troupe-ecs/core"
import { InstancedEntities } from "@troupe-ecs/react/fiber"
import { useMemo } from "react"
import { Color, LOD, Vector3 } from "three"
import { useModels } from "./models"

type Scenery = {
  position: Vector3
  rotation: { y: number }
  scale: number
  color: Color
  isle?: true
}

const ISLES = 18
/** The golden angle, which spreads points evenly over a disc. */
const TURN = 2.39996
const UP = new Vector3(0, 1, 0)
const HAZE = new Color(1.5, 1, 2.2)

/** No rule and no save has to do with the forest, so it has a world of its own. */
const scenery = new World<Scenery>()
const isles = scenery.with("isle")
const trees = scenery.without("isle")

// Wooded isles float all round the island, low enough never to hide it.
for (let i = 0; i < ISLES; i++) {
  const distance = 30 + 2.6 * i
  const position = new Vector3().setFromCylindricalCoords(distance, i * TURN, -15 - (i % 4) * 3)
  const size = 0.45 + 0.02 * i
  const color = new Color("white").lerp(HAZE, distance / 90)
  scenery.add({ isle: true, position, rotation: { y: i }, scale: size, color })

  const count = Math.round(260 * size ** 2)
  for (let k = 0; k < count; k++) {
    const place = new Vector3().setFromCylindricalCoords(size * Math.sqrt(k / count), k * TURN, 0)
    place.multiply({ x: 12.4, y: 1, z: 8.6 }).applyAxisAngle(UP, i).add(position)
    const shade = color.clone().multiplyScalar(1 + 0.25 * Math.sin(k * 5))
    scenery.add({
      position: place,
      rotation: { y: k },
      scale: 0.95 + 0.3 * Math.sin(k * 7),
      color: shade,
    })
  }
}

/** About two thousand trees. Those in view are drawn, each in as much detail as its distance needs. */
export function Forest() {
  const { nodes, scenes } = useModels()
  const tree = useMemo(() => {
    const [middle, far] = scenes[1]!.clone().children
    return new LOD().addLevel(nodes.pine!.clone()).addLevel(middle!, 55).addLevel(far!, 85)
  }, [nodes, scenes])
  return (
    <>
      <InstancedEntities in={isles} model={nodes.island} poll={false} />
      <InstancedEntities in={trees} model={tree} poll={false} name="forest" />
    </>
  )
}
