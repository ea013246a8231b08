import { createContext } from "react"
import type { Entity } from "../world"

export const PickContext = createContext<((entity: Entity) => void) | undefined>(undefined)
