export {
  ALL_PARTS,
  AS_ANGLES,
  type Placed,
  pose,
  POSE_LENGTH,
  POSITION,
  readPose,
  ROTATION,
  SCALE,
  type Vector,
} from "@troupe-ecs/core/internal"
