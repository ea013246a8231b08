import { Clone } from "@react-three/drei"
import { useFrame } from "@react-three/fiber"
import { useIsLeaving } from "@troupe-ecs/react"
import { EntityView, useDrawnPose } from "@troupe-ecs/react/fiber"
import { useRef } from "react"
import type { Group, Mesh } from "three"
import { Entities } from "../ecs"
import { type Creep, creeps } from "../rules/creeps"
import { useModel } from "./models"

const DEATH_TIME = 0.7

/** A living creep is an instance, so its row is only a health bar. The row outlasts it, to die. */
export const Creeps = () => <Entities in={creeps} as={Row} options={{ linger: DEATH_TIME }} />

function Row({ entity }: { entity: Creep }) {
  if (!useIsLeaving()) return <HealthBar entity={entity} />
  return entity.health.now <= 0 && <Death model={entity.model!} />
}

function HealthBar({ entity }: { entity: Creep }) {
  const bar = useRef<Group>(null!)
  const fill = useRef<Mesh>(null!)
  const poseOf = useDrawnPose()
  useFrame(({ camera }) => {
    const share = Math.max(0, entity.health.now / entity.health.full)
    poseOf(entity, bar.current).position.y += bar.current.scale.y * 0.95
    bar.current.quaternion.copy(camera.quaternion)
    bar.current.visible = share < 1
    fill.current.scale.x = share
    fill.current.position.x = (share - 1) * 0.4
  })
  return (
    <group ref={bar} name="health bar" visible={false}>
      <mesh>
        <planeGeometry args={[0.88, 0.17]} />
        <meshBasicMaterial color="#1f2140" />
      </mesh>
      <mesh ref={fill} position-z={0.01}>
        <planeGeometry args={[0.8, 0.1]} />
        <meshBasicMaterial color="#8dff6b" toneMapped={false} />
      </mesh>
    </group>
  )
}

/** Hops, rolls over and shrinks away. */
function Death({ model }: { model: string }) {
  const body = useRef<Group>(null!)
  const age = useRef(0)
  useFrame((_, delta) => {
    const t = Math.min(1, (age.current += delta) / DEATH_TIME)
    body.current.position.y = Math.sin(t * Math.PI) * 1.2
    body.current.rotation.z = t * 5
    body.current.scale.setScalar(1 - t ** 3)
  })
  return (
    <EntityView name="death">
      <Clone ref={body} object={useModel(model)} castShadow />
    </EntityView>
  )
}
