export {
  addComment,
  MAX_COMMENT_LENGTH,
  type Pin,
  type Remark,
  readThreads,
  resolveThread,
  type Thread,
  watchComments,
} from "./comments.ts";
export { readDocument, readPartName, seedDocument } from "./document.ts";
export { type FeatureLabels, PartEditor } from "./editor.ts";
export { newFeatureId } from "./feature-id.ts";
export { hasNewerLayout } from "./layout.ts";
export { MESSAGE_SAVED } from "./protocol.ts";
