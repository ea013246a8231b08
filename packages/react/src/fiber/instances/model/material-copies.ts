import type { Material, MeshPhysicalMaterial } from "three"

/** What a mesh had in the model, and an instance cannot have but through its material. */
interface Needs {
  /** three measures the thickness of glass in the mesh's own units, which are now the model's. */
  readonly scale: number
  /** The colours of the mesh's own instances are now those of its vertices. */
  readonly hasColors: boolean
}

/** The few materials that a view cannot share with its model. Each copy follows its original. */
export class MaterialCopies {
  readonly #copies: { copy: Material; original: Material; needs: Needs; version: number }[] = []

  /** Returns the material itself, if that will do. */
  adapt(original: Material, needs: Needs): Material {
    const isGlass = (original as Partial<MeshPhysicalMaterial>).transmission! > 0
    const isScaled = isGlass && Math.abs(needs.scale - 1) > 1e-6
    if (!isScaled && (!needs.hasColors || original.vertexColors)) return original
    const copy = original.clone()
    copy.onBeforeCompile = (...args) => original.onBeforeCompile(...args)
    if (!("isNodeMaterial" in copy))
      copy.customProgramCacheKey = () => original.customProgramCacheKey()
    this.#copies.push({ copy, original, needs, version: original.version })
    return copy
  }

  update(): void {
    for (const entry of this.#copies) {
      const { copy, original, needs } = entry
      copy.copy(original)
      copy.vertexColors ||= needs.hasColors
      if ("thickness" in copy) (copy as MeshPhysicalMaterial).thickness *= needs.scale
      if (entry.version !== original.version) copy.needsUpdate = true
      entry.version = original.version
    }
  }

  dispose(): void {
    for (const { copy } of this.#copies) copy.dispose()
  }
}
