const MIB = 1024 * 1024;
const MINUTE_MS = 60_000;
const DAY_MS = 24 * 60 * MINUTE_MS;

/** Every limit of the server. docs/server.md says what happens at each. */
export const LIMITS = {
  requestBytes: 16 * MIB,
  /** The body of a route that takes no geometry. */
  formBytes: 16 * 1024,
  requestsPerTenSeconds: 5000,
  blobBytes: 256 * MIB,
  partBlobBytes: 2048 * MIB,
  partVersionBytes: 1024 * MIB,

  /** Twice a request, so that any part that can be uploaded can also be sent as an edit. */
  messageBytes: 32 * MIB,
  presenceBytes: MIB,
  documentBytes: 64 * MIB,
  /** For all sockets together, and room for a few newcomers to the largest part. */
  unreadBytes: 256 * MIB,
  /** Of small edits. `Connection` weighs other messages against those. */
  messagesPerSecond: 5000,
  /** How many seconds in a row a socket may send more than that. */
  floodSeconds: 3,
  socketsPerPart: 500,
  /** Of one user or link on one part, so that nobody can keep its owner out. */
  socketsPerCaller: 250,
  valueDepth: 64,
  nameLength: 200,

  buildMs: MINUTE_MS,
  buildMib: 2048,
  /** Fewer than there are build processes, so that one caller's endless builds hold up nobody else. */
  buildsPerCaller: 2,
  waitingBuildsPerCaller: 256,
  waitingBuilds: 1024,
  cacheBytes: 64 * MIB,

  minPasswordLength: 10,
  maxPasswordLength: 1024,
  /** Failed sign-ins within `signInMs`: for one name from one address, and for either alone. */
  signInsPerPair: 10,
  signInsPerNameOrAddress: 100,
  signInMs: 15 * MINUTE_MS,
  sessionMs: 30 * DAY_MS,
  invitationMs: 7 * DAY_MS,

  idlePartMs: 30_000,
  /** The stock client reconnects after 30 s of silence. Each beat also checks the socket's rights again. */
  heartbeatMs: 15_000,
  /** How often an open part looks for rows that another process wrote unannounced. */
  catchUpMs: 5000,
  /** How many updates a part's log may gain before it is compacted. */
  logRows: 500,
  /** How long requests under way may take once the server is asked to stop. */
  drainMs: 10_000,
};

export type Limits = Readonly<typeof LIMITS>;
