import { useFrame } from "@react-three/fiber"
import type { With } from "@troupe-ecs/core"
import { useDrawnPose } from "@troupe-ecs/react/fiber"
import { useRef } from "react"
import { CylinderGeometry, type Mesh, Object3D, Vector3 } from "three"
import { Entities, useEntityValue } from "../ecs"
import { towers } from "../rules/building"
import { turrets } from "../rules/guns"
import { type Entity, powers } from "../world"

const ROD = new CylinderGeometry(1, 1, 1, 6).rotateX(Math.PI / 2).translate(0, 0, 0.5)
const [RELAY_TIP, TOWER_TOP, CHEST] = [1.9, 1.1, 0.25].map((y) => new Vector3(0, y, 0))
const [pose, end] = [new Object3D(), new Vector3()]

/** An entity, and a point in its own space. */
type Anchor = [Entity, Vector3]

function Beam({
  from,
  to,
  color,
  radius,
}: {
  from: Anchor
  to: Anchor
  color: string
  radius: number
}) {
  const mesh = useRef<Mesh>(null!)
  const poseOf = useDrawnPose()
  function locate([entity, point]: Anchor, out: Vector3): Vector3 {
    poseOf(entity, pose)
    return pose.localToWorld(out.copy(point))
  }
  useFrame(() => {
    const length = locate(from, mesh.current.position).distanceTo(locate(to, end))
    mesh.current.scale.set(radius, radius, length)
    mesh.current.lookAt(end)
  })
  return (
    <mesh ref={mesh} name="beam" geometry={ROD} scale={0}>
      <meshBasicMaterial color={color} toneMapped={false} />
    </mesh>
  )
}

function Laser({ entity }: { entity: With<Entity, "gun"> }) {
  const target = useEntityValue(entity, (e) => e.target)
  return (
    target && (
      <Beam
        from={[entity, entity.gun.muzzle]}
        to={[target, CHEST!]}
        color="#8ff3ff"
        radius={0.05}
      />
    )
  )
}

/** A line from each relay that powers this tower. */
const PowerLines = ({ entity }: { entity: Entity }) => (
  <Entities in={powers.sources(entity)}>
    {(relay) => (
      <Beam from={[relay, RELAY_TIP!]} to={[entity, TOWER_TOP!]} color="#ffd75e" radius={0.025} />
    )}
  </Entities>
)

const lasers = turrets.where((e) => !e.gun.splash)

export const Beams = () => (
  <>
    <Entities in={lasers} as={Laser} />
    <Entities in={towers} as={PowerLines} />
  </>
)
