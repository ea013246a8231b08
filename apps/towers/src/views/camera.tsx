import { OrbitControls } from "@react-three/drei"
import { useThree } from "@react-three/fiber"
import { useLayoutEffect } from "react"
import type { PerspectiveCamera } from "three"

const NO_MARGINS = { top: 0, bottom: 0, side: 0 }

/** The pixels that style.css gives to the buttons on a small screen. */
function marginsFor(width: number, height: number): typeof NO_MARGINS {
  if (height <= 440) return { top: 44, bottom: 36, side: 116 }
  return width <= 640 ? { top: 94, bottom: 146, side: 0 } : NO_MARGINS
}

/** Fits the island between the buttons. On an upright phone, it looks along the island from the gate. */
export function Camera({ isEditing }: { isEditing: boolean }) {
  const camera = useThree((state) => state.camera) as PerspectiveCamera
  const { width, height } = useThree((state) => state.size)
  useLayoutEffect(() => {
    const { top, bottom, side } = isEditing ? NO_MARGINS : marginsFor(width, height)
    const freeHeight = height - top - bottom
    const aspect = (width - 2 * side) / freeHeight
    const isUpright = width / height < 0.8
    if (isUpright) camera.position.set(-0.5, 0.87, 0).setLength(Math.max(44, 31 / aspect))
    else camera.position.set(-0.14, 0.58, 0.8).setLength(Math.max(34, 47 / aspect))
    camera.position.multiplyScalar(height / freeHeight)
    camera.setViewOffset(width, height, 0, (bottom - top) / 2, width, height)
  }, [camera, width, height, isEditing])
  return (
    <OrbitControls
      target={[0, -2, 0]}
      enablePan={false}
      minDistance={14}
      maxDistance={110}
      maxPolarAngle={1.4}
    />
  )
}
