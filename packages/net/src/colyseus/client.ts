export { JoinError, type JoinErrorCode } from "./join-error.js"
export { type JoinOptions, joinRoom } from "./join-room.js"
export { connectionOf, type RoomConnection } from "./room-connection.js"
