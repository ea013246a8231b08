import { type Camera, Mesh, MeshBasicMaterial, RingGeometry, Vector3 } from "three"

/** The ring's radius on the screen, as a share of half the canvas's height. */
const RADIUS = 0.075

/** A ring around the selected entity, which keeps its size on the screen and shows through walls. */
export class Marker extends Mesh<RingGeometry, MeshBasicMaterial> {
  constructor() {
    const look = {
      color: "#5fe3f0",
      transparent: true,
      depthTest: false,
      toneMapped: false,
      fog: false,
    }
    super(new RingGeometry(0.88, 1, 48), new MeshBasicMaterial({ ...look, depthWrite: false }))
    this.name = "selection"
    this.renderOrder = Number.MAX_SAFE_INTEGER
    this.frustumCulled = false
  }

  placeAt(position: Vector3, camera: Camera): void {
    this.position.copy(position)
    camera.getWorldQuaternion(this.quaternion)
    const rim = new Vector3().copy(position).project(camera)
    rim.y += RADIUS
    this.scale.setScalar(rim.unproject(camera).distanceTo(position))
  }
}
