import { Bucket, type World } from "@troupe-ecs/core"
import type { ComponentType, ReactElement } from "react"
import { createElement, useContext, useInsertionEffect, useMemo } from "../internal/react.js"
import { isLiveList, isObject, wrong } from "../internal/checks.js"
import { shallowEqual } from "../internal/literals.js"
import type { LiveList } from "../internal/live-list.js"
import { ScopeContext } from "../internal/scope.js"
import { useBox, useStable } from "../internal/use-committed.js"
import type { EntityChildren } from "../internal/use-provider.js"
import { ArrayRows, SortedRows } from "../lists/array-rows.js"
import { BucketRows } from "../lists/bucket-rows.js"
import type { ListProps, Template } from "../lists/row.js"

interface Props {
  in: LiveList | readonly object[]
  options?: { linger?: number | undefined } | undefined
  as?: ComponentType<any> | undefined
  children?: EntityChildren<object>
}

/** The longest that a timer can wait is 24 days. */
const MAX_LINGER = 1e6

export function useEntitiesElement(
  home: World,
  { in: list, as, options, ...rest }: Props,
): ReactElement {
  const bucket = isLiveList(list) ? list : undefined
  if (!bucket && !Array.isArray(list)) {
    throw wrong('the prop "in" of <Entities>', list, "a world, a query, a sorted list or an array")
  }
  const { linger = 0, ...unknown } = options ?? {}
  if (!isObject(options ?? {}) || Object.keys(unknown).length > 0) {
    throw wrong('the reserved prop "options" of <Entities>', options, "only { linger }")
  }
  if (!(typeof linger === "number" && linger >= 0 && linger <= MAX_LINGER))
    throw wrong('"linger"', linger, "a number of seconds")

  const world = bucket?.world ?? home
  const outer = useContext(ScopeContext)
  const props = useStable(rest, shallowEqual)
  const source = useBox() as Template["source"]
  // oxlint-disable-next-line react/immutability -- the box is a ref that views read in each frame
  useInsertionEffect(() => void (source.bucket = bucket))
  const template = useMemo(
    () => ({ world, outer, as, props, source }),
    [world, outer, as, props, source],
  )
  const List: ComponentType<ListProps<any>> =
    list instanceof Bucket ? BucketRows : bucket ? SortedRows : ArrayRows
  return createElement(List, { list, linger, template })
}
