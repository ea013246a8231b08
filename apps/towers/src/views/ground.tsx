import { type RootState, type ThreeEvent, useThree } from "@react-three/fiber"
import { spatialIndex } from "@troupe-ecs/core"
import { useEntities } from "@troupe-ecs/react"
import type { Intersection, Vector3 } from "three"
import { useEntityValue } from "../ecs"
import { pads } from "../rules/map"
import { road } from "../rules/road"
import { type Entity, family, type Placed } from "../world"

export function Road() {
  const points = useEntities(road)
  return points.map((to, i) => <Stretch key={i} from={points[i - 1] ?? to} to={to} />)
}

/** A waypoint, and the road that leads to it. It follows edits, and `userData` lets a click select it. */
function Stretch({ from, to }: { from: Placed; to: Placed }) {
  const x = useEntityValue(to, (e) => e.position.x) ?? 0
  const z = useEntityValue(to, (e) => e.position.z) ?? 0
  const dx = (useEntityValue(from, (e) => e.position.x) ?? x) - x
  const dz = (useEntityValue(from, (e) => e.position.z) ?? z) - z
  const length = Math.hypot(dx, dz)
  const sand = <meshStandardMaterial color="#ecd29b" roughness={1} />
  return (
    <group
      userData={{ entity: to }}
      position={[x, 0.02, z]}
      rotation={[-Math.PI / 2, 0, Math.atan2(dx, dz)]}
    >
      <mesh receiveShadow>
        <circleGeometry args={[0.8, 20]} />
        {sand}
      </mesh>
      <mesh receiveShadow position-y={-length / 2} scale={[1.6, length || 0.01, 1]}>
        <planeGeometry />
        {sand}
      </mesh>
    </group>
  )
}

const padGrid = spatialIndex(pads, { cellSize: 4, plane: "xz" })

/** The pad of the tower under the pointer. Otherwise, a finger need only land near a pad. */
function padAt({ raycaster, scene }: RootState, ground: Vector3): Placed | undefined {
  const hits: (Intersection & { entity?: Entity })[] = raycaster.intersectObject(scene)
  const part = hits.find(({ entity }) => entity?.tower || entity?.gun)?.entity
  if (!part) return padGrid.nearest(ground, 1.7)
  return family.ancestors(part).find((entity) => pads.has(entity)) as Placed | undefined
}

type Props = {
  range: number
  /** The pad that the pointer or the keyboard is on. */
  pointed: Placed | undefined
  onPoint: (pad: Placed | undefined) => void
  onPick: (pad: Entity) => void
}

/** Reports a click on a pad, and shows the range of the tower that is there, or would be. */
export function PadPicker({ range, pointed, onPoint, onPick }: Props) {
  const get = useThree((state) => state.get)
  const radius = useEntityValue(pointed, (pad) => family.sources(pad).first?.tower?.range ?? range)
  function click(event: ThreeEvent<MouseEvent>): void {
    const pad = padAt(get(), event.point)
    // A drag turns the camera, and builds nothing.
    if (pad && event.delta < 8) onPick(pad)
  }
  return (
    <>
      <mesh
        visible={false}
        rotation-x={-Math.PI / 2}
        onClick={click}
        onPointerMove={(event) => onPoint(padAt(get(), event.point))}
        onPointerOut={() => onPoint(undefined)}
      >
        <planeGeometry args={[200, 200]} />
      </mesh>
      {pointed && radius && (
        <group
          name="range"
          position={[pointed.position.x, 0.05, pointed.position.z]}
          rotation-x={-Math.PI / 2}
        >
          <mesh>
            <circleGeometry args={[radius, 48]} />
            <meshBasicMaterial transparent opacity={0.22} depthWrite={false} />
          </mesh>
          <mesh>
            <ringGeometry args={[1.1, 1.3, 32]} />
            <meshBasicMaterial color="#ffc94d" />
          </mesh>
        </group>
      )}
    </>
  )
}
