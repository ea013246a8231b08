import { Canvas } from "@react-three/fiber"
import { Component, type ReactElement, type ReactNode, useEffect, useRef } from "react"
import { handOver, isManual } from "../manual"

/** Why nothing can be drawn: the context is lost, and may return, or there was an error. */
export type Outage = "lost" | Error

interface Props {
  /** Hears `undefined` when the picture is back. */
  onOutage: (outage: Outage | undefined) => void
  children: ReactNode
}

/** The canvas, which reports it when it cannot draw. */
export function Display({ onOutage, children }: Props): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null)
  useEffect(() => {
    const stop = new AbortController()
    const { signal } = stop
    canvas.current?.addEventListener("webglcontextlost", () => onOutage("lost"), { signal })
    canvas.current?.addEventListener("webglcontextrestored", () => onOutage(undefined), { signal })
    return () => stop.abort()
  }, [onOutage])

  return (
    <Boundary onOutage={onOutage}>
      <Canvas
        ref={canvas}
        flat
        dpr={[1, 2]}
        frameloop={isManual ? "never" : "always"}
        onCreated={isManual ? handOver : undefined}
      >
        {children}
      </Canvas>
    </Boundary>
  )
}

class Boundary extends Component<Props, { failed: boolean }> {
  override state = { failed: false }

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true }
  }

  override componentDidCatch(error: unknown): void {
    this.props.onOutage(error instanceof Error ? error : new Error(String(error)))
  }

  override render(): ReactNode {
    return this.state.failed ? null : this.props.children
  }
}
