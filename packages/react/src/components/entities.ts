import { Bucket, type World } from "@troupe-ecs/core"
import { isObject, wrong } from "@troupe-ecs/core/internal"
import type { ComponentType, ReactElement } from "react"
import { createElement, useContext, useInsertionEffect, useMemo } from "../internal/react.js"
import { expectLiveList } from "../internal/checks.js"
import { shallowEqual } from "../internal/shallow-equal.js"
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

/** The body of `<Entities>`. An array's objects are taken to be of the world `home`. */
export function useEntitiesElement(
  home: World,
  { in: list, as, options, ...rest }: Props,
): ReactElement {
  const bucket = Array.isArray(list) ? undefined : (list as LiveList)
  if (!Array.isArray(list)) {
    expectLiveList(
      list,
      'the prop "in" of <Entities>',
      "a world, a query, a sorted list or an array",
    )
  }
  const linger = lingerOf(options ?? {})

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
  return createElement(rowsFor(list), { list, linger, template })
}

function rowsFor(list: Props["in"]): ComponentType<ListProps<any>> {
  if (list instanceof Bucket) return BucketRows
  return Array.isArray(list) ? ArrayRows : SortedRows
}

function lingerOf(options: NonNullable<Props["options"]>): number {
  if (!isObject(options) || Object.keys(options).some((key) => key !== "linger")) {
    throw wrong('the reserved prop "options" of <Entities>', options, "only { linger }")
  }
  const { linger = 0 } = options
  if (typeof linger === "number" && linger >= 0 && linger <= MAX_LINGER) return linger
  throw wrong('the option "linger" of <Entities>', linger, "a number of seconds")
}
