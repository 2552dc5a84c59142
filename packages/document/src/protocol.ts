/**
 * The socket message that says "saved": this type as a varint, then a varint count of the connection's
 * step 2 and update messages that are now stored. The server sends it only when the URL has `ack=1`.
 */
export const MESSAGE_SAVED = 100;
