import { createContext } from "react"
import type { Entity } from "../rules/entity"

export const PickContext = createContext<((entity: Entity) => void) | undefined>(undefined)
