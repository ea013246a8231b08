import type { World } from "@troupe-ecs/core"
import { isObject } from "@troupe-ecs/core/internal"
import type { ReactElement, ReactNode, Ref, RefObject } from "react"
import { Children, cloneElement, useLayoutEffect, useMemo } from "../internal/react.js"
import { useBox } from "../internal/use-committed.js"
import { useRerender } from "../internal/use-store.js"
import { type Lifetime, useMountLifetime } from "../ownership/mount-lifetime.js"
import { useScope } from "../internal/scope.js"
import { ComponentOverride } from "../ownership/component-override.js"
import { createRefCapture, type RefCapture } from "./ref-capture.js"

interface Props {
  name: PropertyKey
  data?: unknown
  initial?: unknown
  children?: ReactNode
}

type Child = ReactElement<{ ref?: Ref<unknown> }>

/** The body of `<Component>`. */
export function useComponentElement(world: World, props: Props): ReactNode {
  const scope = useScope("<Component> must be", world)
  const child = childOf(props.children)
  const { name, initial } = props
  const isTag = !("data" in props || "initial" in props || "children" in props)
  const data = isTag ? true : props.data

  const rerender = useRerender()
  // oxlint-disable react/exhaustive-deps -- a new one for another slot, and for a remounted child
  const override = useMemo(() => new ComponentOverride(scope, name), [world, scope.entity, name])
  const capture = useMemo(() => child && createRefCapture(), [child?.type, child?.key])
  // oxlint-enable react/exhaustive-deps
  // oxlint-disable react/immutability -- the box and the capture are refs
  const binding = (useBox<Binding>().value ??= new Binding())
  useMountLifetime(binding)
  useLayoutEffect(() => {
    // Only now, since the clean-up of an `<Entity>` comes after this one's, and must find it whole (R2).
    binding.replace([capture, override])
    capture?.forwardTo(child!.props.ref)
    override.offer(capture ? capture.current : data, !!capture)
    override.initialize(initial)
    if (!capture) return
    // React detaches a ref just before it attaches the next, so only a render can tell it is gone.
    capture.listener = () => {
      if (capture.current === undefined) rerender()
      else override.offer(capture.current, true)
    }
    // In the middle of a commit, and while hidden, the next run of this effect catches up.
    return () => {
      capture.listener = undefined
    }
  })
  // oxlint-enable react/immutability
  return useMemo(() => child && withRef(child, capture!), [child, capture])
}

function withRef(child: Child, capture: RefCapture): Child {
  // Rapier's <InstancedRigidBodies> ignores a function, and sets an object's `current` as it renders.
  const wantsObject =
    (child.type as { displayName?: string }).displayName === "InstancedRigidBodies"
  return cloneElement(child, { ref: wantsObject ? (capture as RefObject<unknown>) : capture.ref })
}

/** Holds the capture and the override that are in force, until others replace them or it ends. */
class Binding implements Lifetime {
  #parts: (Lifetime | undefined)[] = []

  replace(parts: (Lifetime | undefined)[]): void {
    const last = this.#parts
    this.#parts = parts
    for (const part of last) if (!parts.includes(part)) part?.end()
  }

  end(): void {
    this.replace([])
  }
}

/** The child, or `undefined` for what React renders as nothing, such as the `false` of `a && <b />`. */
export function childOf(children: ReactNode): Child | undefined {
  let child = children
  // A server component's large child arrives as a lazy node. This suspends until it has loaded.
  if (isObject(children) && "$$typeof" in children) {
    Children.forEach(children, (node) => (child = node))
  }
  return child && child !== true ? (child as Child) : undefined
}
