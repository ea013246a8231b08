/** The type of the room messages that carry Troupe's bytes. Every other type is the app's. */
export const CHANNEL = 127
