export { track, type Tracker } from "./track.js"
