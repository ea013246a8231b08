import { isLeavingCopy } from "../internal/leaving-copy.js"
import { useContext } from "../internal/react.js"
import { ScopeContext } from "../internal/scope.js"

/**
 * Whether this component is in a row that lingers after its entity has left the list. It is `false`
 * outside a list, and turns `false` again if the entity comes back in time.
 */
export function useIsLeaving(): boolean {
  let scope = useContext(ScopeContext)
  while (scope && !isLeavingCopy(scope.entity)) scope = scope.outer
  return !!scope
}
