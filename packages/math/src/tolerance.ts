// The kernel's two resolutions. Every other threshold derives from them.

/** Points closer than this many millimetres are one point. */
export const LINEAR_RESOLUTION = 1e-7;

/** Directions closer than this many radians are one direction: the linear resolution seen from 10 m. */
export const ANGULAR_RESOLUTION = 1e-11;
