export { writeStl } from "./stl.ts";
