import { Bucket, TroupeError, type World } from "@troupe-ecs/core"
import { type ComponentType, type ReactElement, useContext, useMemo } from "react"
import { wrong } from "../internal/checks.js"
import { useStable } from "../internal/use-committed.js"
import { shallowEqual } from "../internal/literals.js"
import { ArrayRows } from "../lists/array-rows.js"
import { BucketRows } from "../lists/bucket-rows.js"
import type { Template } from "../lists/row.js"
import { ScopeContext } from "../internal/scope.js"
import type { EntityChildren } from "../internal/use-provider.js"

interface Props {
  in: Bucket | readonly object[]
  options?: object | undefined
  as?: ComponentType<any> | undefined
  children?: EntityChildren<object>
}

export function useEntitiesElement(
  home: World,
  { in: source, as, options, ...rest }: Props,
): ReactElement {
  const isBucket = source instanceof Bucket
  if (!isBucket && !Array.isArray(source)) {
    throw wrong('the prop "in" of <Entities>', source, "a world, a query or an array")
  }
  if (options !== undefined && Object.keys(options ?? {}).length > 0) {
    throw new TroupeError(
      "INVALID_ARGUMENT",
      'The prop "options" of <Entities> is reserved. Pass it to the rows under another name.',
    )
  }

  const world = isBucket ? source.world : home
  const outer = useContext(ScopeContext)
  const props = useStable(rest, shallowEqual)
  const template = useMemo(
    (): Template => ({ world, outer, as, props, source: {} }),
    // oxlint-disable-next-line react/exhaustive-deps -- an array's rows must not see the last bucket
    [world, outer, as, props, isBucket],
  )
  return isBucket ? (
    <BucketRows bucket={source} template={template} />
  ) : (
    <ArrayRows entities={source} template={template} />
  )
}
