/** What a STEP file may hold. Beyond any of these it is refused with `too-large`, before its geometry is built. */
export const STEP_LIMITS = {
  bytes: 512 * 1024 * 1024,
  entities: 10_000_000,
  /** Of brackets in an entity, of assemblies, and of entities defined by one another. */
  nesting: 64,
  /** Bodies, counting each placed copy. */
  bodies: 100_000,
  /** Faces and loose curves, counting each placed copy. */
  faces: 2_000_000,
  /** In mm. Further out, doubles are too coarse for the kernel's resolution. */
  coordinate: 1e8,
} as const;
