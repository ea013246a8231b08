export { type Resource, resource } from "./resource.js"
