import { CuboidCollider, Physics, RigidBody, useRapier } from "@react-three/rapier"
import type { With } from "@troupe-ecs/core"
import { useSystem } from "@troupe-ecs/react/fiber"
import { Entities } from "../ecs"
import { rubble } from "../rules/creeps"
import { type Entity, schedule } from "../world"

/** Rapier tumbles what is left of a creep. No rule reads it, so the game plays while it loads. */
export default function Rubble() {
  return (
    <Physics paused timeStep="vary" gravity={[0, -16, 0]}>
      <Step />
      <CuboidCollider args={[12, 1, 8]} position={[0, -1, 0]} />
      <Entities in={rubble} as={Piece} />
    </Physics>
  )
}

function Step() {
  const { step } = useRapier()
  useSystem(schedule, ({ delta }) => step(delta), { name: "physics", phase: "fixed" })
  return null
}

const Piece = ({ entity }: { entity: With<Entity, "rubble" | "position"> }) => (
  <RigidBody
    position={entity.position.toArray()}
    linearVelocity={entity.rubble.velocity.toArray()}
    angularVelocity={[6, 2, 4]}
    restitution={0.7}
  >
    <mesh name="rubble" castShadow>
      <boxGeometry args={[0.22, 0.12, 0.18]} />
      <meshStandardMaterial color="#7a3fc4" />
    </mesh>
  </RigidBody>
)
