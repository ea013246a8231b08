// An r3f root that draws nothing, so that only JavaScript is timed.

const NO_RENDERER = { render() {}, setSize() {}, setPixelRatio() {} }

/** `options` are r3f's. With a `gl` among them, there is a real renderer. */
export async function openCanvas(options) {
  // In Node, r3f requires three, which fails while an import of it is under way.
  const THREE = await import("three")
  const { advance, createRoot, extend, flushSync } = await import("@react-three/fiber")
  extend(THREE)
  const root = createRoot(globalThis.document?.createElement("canvas") ?? {})
  await root.configure({
    frameloop: "never",
    gl: NO_RENDERER,
    size: { width: 800, height: 600, top: 0, left: 0 },
    ...options,
  })
  const store = root.render(null)
  await settle()

  let now = 0
  return {
    scene: store.getState().scene,
    get: store.getState,
    /** Makes a change, and has React commit it. */
    commit: flushSync,
    show: (element) => flushSync(() => root.render(element)),
    /** Runs the frame callbacks of a sixtieth of a second. */
    frame: () => advance((now += 1 / 60), false, store.getState()),
  }
}

export function settle() {
  return new Promise((resolve) => setTimeout(resolve, 20))
}
