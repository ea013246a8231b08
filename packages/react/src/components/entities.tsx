import { Bucket, TroupeError, type World } from "@troupe-ecs/core"
import { type ComponentType, type ReactElement, useContext, useMemo } from "react"
import { wrong } from "../errors.js"
import { useStable } from "../hooks/use-committed.js"
import { shallowEqual } from "../literals.js"
import { ArrayRows } from "../rows/array-rows.js"
import { BucketRows } from "../rows/bucket-rows.js"
import type { Template } from "../rows/row.js"
import { ScopeContext } from "../scope.js"
import type { EntityChildren } from "./provide.js"

interface ListProps<E extends object> {
  /** A bucket, which the list follows, or an array. */
  in: Bucket<E> | readonly E[]
  /** Reserved for the list's own options. It is not passed to the rows. */
  options?: Record<string, never> | undefined
}

/** Makes a row component a compile error if it asks more of its entity than the list promises. */
type Takes<Props, E> = Props extends { entity?: infer Wanted }
  ? [E] extends [Wanted]
    ? unknown
    : ComponentType<{ entity: E }>
  : unknown

/** The two forms of `<Entities>`: a row is the children, or the component `as`. */
export interface EntitiesComponent<E extends object> {
  <D extends E, Extra extends object>(
    props: ListProps<D> & {
      /** The component for each row. It gets `entity`, and the list's other props. */
      as: ComponentType<Extra> & NoInfer<Takes<Extra, D>>
    } & NoInfer<Omit<Extra, "entity" | "in" | "as" | "options">>,
  ): ReactElement
  <D extends E>(
    props: ListProps<D> & { as?: undefined; children?: EntityChildren<D> },
  ): ReactElement
}

interface Props extends ListProps<object> {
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
