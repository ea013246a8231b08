"use client"

export { Inspector } from "./inspector.js"
