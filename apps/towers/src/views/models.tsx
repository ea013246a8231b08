import { useGLTF } from "@react-three/drei"
import { InstancedEntities } from "@troupe-ecs/react/fiber"
import { useMemo } from "react"
import { type Material, Mesh, type Object3D } from "three"
import { MODELS } from "../prefabs"
import { type Entity, world } from "../world"
import url from "./models.glb?url"

const byModel = world.with("model", "position").groupBy((e) => e.model)

const attributes = {
  flash: (e: Entity) => e.flash,
  /** A tower is a blueprint until it is built, and so is its turret. */
  unbuilt: (e: Entity) => 1 - ((e.site ?? e.parent?.site)?.progress ?? 1),
}

/** A copy of a lit material that shows the two attributes. */
function withAttributes(original: Material): Material {
  const material = original.clone()
  material.onBeforeCompile = (shader) => {
    shader.vertexShader = `attribute float flash, unbuilt; varying vec2 tint;
      ${shader.vertexShader.replace("void main() {", "$& tint = vec2(flash, unbuilt);")}`
    shader.fragmentShader = `varying vec2 tint;
      ${shader.fragmentShader.replace(
        "#include <opaque_fragment>",
        `outgoingLight = mix(outgoingLight, vec3(0.15, 0.5, 1.0) * (0.8 + 0.5 * normal.y), tint.y * 0.8);
        outgoingLight = mix(outgoingLight, vec3(2.0), tint.x * 0.8);
        $&`,
      )}`
  }
  return material
}

export const useModel = (name: string): Object3D => useGLTF(url, false, false).nodes[name]!

function Instances({ name }: { name: string }) {
  const original = useModel(name)
  const model = useMemo(() => {
    const copy = original.clone()
    copy.traverse((part) => {
      if (part instanceof Mesh) part.material = withAttributes(part.material)
    })
    return copy
  }, [original])
  return (
    <InstancedEntities
      in={byModel.get(name)}
      model={model}
      attributes={attributes}
      castShadow={name !== "island" && name !== "cloud"}
      receiveShadow
    />
  )
}

/** Draws every entity that has a `model`, in one or two calls for each kind. */
export const Models = () => MODELS.map((name) => <Instances key={name} name={name} />)
