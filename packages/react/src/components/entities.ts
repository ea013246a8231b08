import { Bucket, type World } from "@troupe-ecs/core"
import type { ComponentType, ReactElement } from "react"
import { createElement, useContext, useInsertionEffect, useMemo } from "../internal/react.js"
import { shallowEqual } from "../internal/shallow-equal.js"
import type { LiveList } from "../internal/live-list.js"
import { type ListSource, ScopeContext } from "../internal/scope.js"
import { useBox, useStable } from "../internal/use-committed.js"
import type { EntityChildren } from "../internal/provide.js"
import { ArrayRows, SortedRows } from "../lists/array-rows.js"
import { BucketRows } from "../lists/bucket-rows.js"
import type { ListProps } from "../lists/row.js"

interface Props {
  in: LiveList | readonly object[]
  options?: { linger?: number | undefined } | undefined
  as?: ComponentType<any> | undefined
  children?: EntityChildren<object>
}

/** The body of `<Entities>`. An array's objects are taken to be of the world `home`. */
export function useEntitiesElement(
  home: World,
  { in: list, as, options, ...rest }: Props,
): ReactElement {
  const bucket = Array.isArray(list) ? undefined : (list as LiveList)
  const linger = options?.linger ?? 0

  const world = bucket?.world ?? home
  const outer = useContext(ScopeContext)
  const props = useStable(rest, shallowEqual)
  const source = useBox() as ListSource
  // oxlint-disable-next-line react/immutability -- the box is a ref that views read in each frame
  useInsertionEffect(() => void (source.bucket = bucket))
  const template = useMemo(
    () => ({ world, outer, as, props, source }),
    [world, outer, as, props, source],
  )
  return createElement(rowsFor(list), { list, linger, template })
}

function rowsFor(list: Props["in"]): ComponentType<ListProps<any>> {
  if (list instanceof Bucket) return BucketRows
  return Array.isArray(list) ? ArrayRows : SortedRows
}
