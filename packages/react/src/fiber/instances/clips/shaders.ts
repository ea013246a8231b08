// An animated crowd is a mesh that is both instanced and skinned, which three itself never makes. So
// three skins and morphs it in every pass, with the user's own materials and patches. The one thing
// to change is where a shader reads its matrices and weights: not one row of a texture for all, but
// a blend of the rows that each instance names, as `FrameTexture.blendRows` has it.
import { type InstancedMesh, ShaderChunk } from "three"
import { FRAMES, FrameTexture, SHARE_STEPS } from "../model/frame-texture.js"

const glsl = (): string => `
vec4 troupeRow(highp sampler2D map, int x, float row) {
  int y = int(row);
  return mix(texelFetch(map, ivec2(x, y), 0), texelFetch(map, ivec2(x, y + 1), 0), fract(row));
}
vec4 troupeBlend(highp sampler2D map, int x, vec4 frames) {
  vec4 newest = troupeRow(map, x, frames.x);
  if (frames.w == 0.0) return newest;
  vec4 older = troupeRow(map, x, frames.y);
  float share = floor(frames.w) / ${SHARE_STEPS}.0;
  if (share > 0.0) older = mix(older, troupeRow(map, x, frames.z), share);
  return mix(newest, older, fract(frames.w));
}
`

const wgsl = (): string => `
fn troupeRow(map: texture_2d<f32>, x: i32, row: f32) -> vec4f {
  let y = i32(row);
  return mix(textureLoad(map, vec2i(x, y), 0), textureLoad(map, vec2i(x, y + 1), 0), fract(row));
}
fn troupeBlend(map: texture_2d<f32>, x: i32, frames: vec4f) -> vec4f {
  let newest = troupeRow(map, x, frames.x);
  if (frames.w == 0.0) { return newest; }
  var older = troupeRow(map, x, frames.y);
  let share = floor(frames.w) / ${SHARE_STEPS}.0;
  if (share > 0.0) { older = mix(older, troupeRow(map, x, frames.z), share); }
  return mix(newest, older, fract(frames.w));
}
`

/** Another library's instanced skin lacks the attribute, which then reads as zero. */
const chunkHeader = (): string => `
#define TROUPE_CLIPS
attribute vec4 ${FRAMES};
${glsl()}
vec4 troupeFetch(highp sampler2D map, ivec2 at, int level) {
  if (${FRAMES}.x == 0.0) return texelFetch(map, at, level);
  return troupeBlend(map, at.x, ${FRAMES});
}
`

/** The little that is needed of WebGPURenderer, whose modules a WebGL game must not have to ship. */
interface Backend {
  readonly isWebGPUBackend?: boolean
  createNodeBuilder(object: Partial<InstancedMesh> | null, renderer: unknown): NodeBuilder
}

interface NodeBuilder {
  readonly object: InstancedMesh
  build(): unknown
  getAttribute(name: string, type: string): unknown
  getPropertyName(attribute: unknown): string
  getCodes(stage: string): string
  generateTextureLoad(texture: unknown, name: string, at: string, ...rest: unknown[]): string
}

const extendedBackends = /* @__PURE__ */ new WeakSet<Backend>()

/** Has a renderer's shaders blend the frames of an instance. Other meshes are drawn as before. */
export function extendShaders(renderer: object): void {
  const { backend } = renderer as { backend?: Backend }
  if (backend) extendNodeBuilders(backend)
  else extendChunks()
}

function extendChunks(): void {
  const blended = (chunk: string): string => chunk.replaceAll("texelFetch", "troupeFetch")
  const isAnimated = "defined(USE_SKINNING) && defined(USE_INSTANCING)"
  extendChunk("skinning_pars_vertex", isAnimated, (chunk) => chunkHeader() + blended(chunk))
  extendChunk("morphinstance_vertex", "defined(TROUPE_CLIPS)", (chunk) =>
    ["#ifndef TROUPE_WEIGHTS", "#define TROUPE_WEIGHTS", blended(chunk), "#endif"].join("\n"),
  )
  // A shader that was not written for instances, as that of drei's Outlines, leaves that chunk out.
  for (const name of ["morphnormal_vertex", "morphtarget_vertex"]) {
    extendChunk(
      name,
      "defined(TROUPE_CLIPS)",
      (chunk) => `#include <morphinstance_vertex>\n${chunk}`,
    )
  }
}

function extendChunk(name: string, condition: string, change: (chunk: string) => string): void {
  const chunks: Record<string, string> = ShaderChunk
  const chunk = chunks[name]!
  if (chunk.includes("TROUPE_CLIPS")) return
  chunks[name] = [`#if ${condition}`, change(chunk), "#else", chunk, "#endif", ""].join("\n")
}

function extendNodeBuilders(backend: Backend): void {
  if (extendedBackends.has(backend)) return
  extendedBackends.add(backend)
  const create = backend.createNodeBuilder.bind(backend)
  backend.createNodeBuilder = (object, renderer) => {
    const builder = create(object, renderer)
    if (object?.geometry?.hasAttribute(FRAMES))
      extendNodeBuilder(builder, !!backend.isWebGPUBackend)
    return builder
  }
}

function extendNodeBuilder(builder: NodeBuilder, isWGSL: boolean): void {
  const build = builder.build.bind(builder)
  builder.build = () => {
    // three 0.186 leaves the morph weights out of a shader that it builds for a single instance.
    const { count } = builder.object
    builder.object.count = 2
    try {
      return build()
    } finally {
      builder.object.count = count
    }
  }
  const getCodes = builder.getCodes.bind(builder)
  const load = builder.generateTextureLoad.bind(builder)
  const functions = isWGSL ? wgsl() : glsl()
  builder.getCodes = (stage) => (stage === "vertex" ? functions : "") + getCodes(stage)
  builder.generateTextureLoad = (texture, name, at, ...rest) => {
    if (!(texture instanceof FrameTexture)) return load(texture, name, at, ...rest)
    const frames = builder.getPropertyName(builder.getAttribute(FRAMES, "vec4"))
    return `troupeBlend(${name}, ${isWGSL ? "i32" : "int"}((${at}).x), ${frames})`
  }
}
