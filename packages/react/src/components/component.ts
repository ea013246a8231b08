import { TroupeError, type World } from "@troupe-ecs/core"
import {
  cloneElement,
  isValidElement,
  type ReactElement,
  type ReactNode,
  type Ref,
  useLayoutEffect,
  useMemo,
  useState,
} from "react"
import { wrong } from "../internal/checks.js"
import { useRerender } from "../internal/use-store.js"
import { useMountLifetime } from "../ownership/mount-lifetime.js"
import { useScope } from "../internal/scope.js"
import { Binding } from "./binding.js"
import { RefCapture } from "./ref-capture.js"

interface Props {
  name: PropertyKey
  data?: unknown
  initial?: unknown
  children?: ReactNode
}

type Child = ReactElement<{ ref?: Ref<unknown> }>

export function useComponentElement(world: World, props: Props): ReactNode {
  const scope = useScope("<Component> must be", world)
  const child = childOf(props)
  const { name, initial } = props
  const isTag = !("data" in props || "initial" in props || "children" in props)
  const data = isTag || props.data

  const rerender = useRerender()
  const [binding] = useState(() => new Binding())
  const capture = useMemo(
    () => child && new RefCapture(() => binding.onRef(rerender)),
    // oxlint-disable-next-line react/exhaustive-deps -- a new one whenever React remounts the child
    [child?.type, child?.key],
  )
  useMountLifetime(binding)
  useLayoutEffect(() =>
    binding.apply({ scope, name, data, initial, capture, ownRef: child?.props.ref }),
  )
  return useMemo(() => child && cloneElement(child, { ref: capture!.ref }), [child, capture])
}

/** Checks the props, and returns the child if there is one. */
function childOf({ name, data, initial, children }: Props): Child | undefined {
  if (!["string", "number", "symbol"].includes(typeof name)) {
    throw wrong("the name of a <Component>", name, "a string, a number or a symbol")
  }
  const child = children === true ? undefined : children || undefined
  const label = `<Component name="${String(name)}">`
  if ([data, initial, child].filter((source) => source !== undefined).length > 1) {
    throw new TroupeError(
      "CONFLICTING_PROPS",
      `${label} has more than one of "data", "initial" and a child. Keep one.`,
    )
  }
  // The types that are symbols, such as Fragment, Suspense and Activity, pass no ref on.
  if (child && (!isValidElement(child) || typeof child.type === "symbol")) {
    throw wrong(`the child of ${label}`, child, "one element that takes a ref")
  }
  return child as Child | undefined
}
