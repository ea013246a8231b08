import { DataTexture, FloatType, RedFormat, RGBAFormat } from "three"

/** The name of the attribute that says which rows an instance shows. `blendRows` tells how. */
export const FRAMES = "troupeFrames"
/** The steps in which the attribute holds its second share. */
export const SHARE_STEPS = 255

/** A texture with one row for each baked frame: the joints' matrices, or a mesh's morph weights. */
export class FrameTexture extends DataTexture {
  /** How many numbers a row has. */
  readonly stride: number
  values = new Float32Array(0)

  constructor(stride: number, channels: 1 | 4) {
    super(null, stride / channels, 0, channels === 4 ? RGBAFormat : RedFormat, FloatType)
    this.stride = stride
  }

  /** Keeps the rows that fit. A texture on the GPU has one size, so it is sent anew. */
  resize(rows: number): void {
    const old = this.values
    this.values = new Float32Array(rows * this.stride)
    this.values.set(old.subarray(0, this.values.length))
    this.dispose()
    this.image = { data: this.values, width: this.image.width, height: rows }
    this.needsUpdate = true
  }

  /**
   * What the shaders read for an instance. `frames` has three rows, each with a fraction: of the
   * clip that plays, the one before, and the one before that. The fourth number's fraction is the
   * share of the older two, and its whole part is the oldest one's share of that.
   */
  blendRows(frames: Float32Array): Float32Array {
    const { values, stride } = this
    const older = frames[3]! % 1
    const oldest = older * (Math.floor(frames[3]!) / SHARE_STEPS)
    const out = new Float32Array(stride)
    const shares = [1 - older, older - oldest, oldest]
    shares.forEach((share, i) => {
      const between = frames[i]! % 1
      for (let k = 0, at = Math.floor(frames[i]!) * stride; share > 0 && k < stride; k++, at++) {
        out[k]! += share * (values[at]! + between * (values[at + stride]! - values[at]!))
      }
    })
    return out
  }
}
