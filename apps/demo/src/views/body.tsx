import { EntityView, type EntityViewProps } from "@troupe-ecs/react/fiber"
import { type ReactElement, useContext } from "react"
import { useCurrentEntity } from "../ecs"
import { PickContext } from "./picking"

/** A view of the current entity that can be picked for the inspector. */
export function Body(props: EntityViewProps): ReactElement {
  const entity = useCurrentEntity()
  const pick = useContext(PickContext)
  return <EntityView name={entity.name} onClick={pick && (() => pick(entity))} {...props} />
}
