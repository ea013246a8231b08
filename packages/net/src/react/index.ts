"use client"

export { useConnection } from "./use-connection.js"
export { useServerEvent } from "./use-server-event.js"
