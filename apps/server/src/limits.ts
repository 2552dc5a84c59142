const MIB = 1024 * 1024;

/** Every limit of the server. docs/server.md says what happens at each. */
export const LIMITS = {
  requestBytes: 16 * MIB,
  /** Twice a request, so that any part that can be uploaded can also be sent as an edit. */
  messageBytes: 32 * MIB,
  presenceBytes: MIB,
  documentBytes: 64 * MIB,
  /** Above `documentBytes`, so that a newcomer's first download fits. */
  unreadBytes: 96 * MIB,
  /** Clients repeat all the presence that they hear: 50 people at 30 Hz make 1,500 a second on each socket. */
  messagesPerSecond: 5000,
  socketsPerPart: 500,
  valueDepth: 64,
  nameLength: 200,
  buildMs: 60_000,
  buildHeapMib: 2048,
  waitingBuilds: 256,
  idlePartMs: 30_000,
  /** The stock client reconnects after 30 s of silence. */
  heartbeatMs: 15_000,
  /** How many updates a part's log may gain before it is compacted. */
  logRows: 500,
};

export type Limits = Readonly<typeof LIMITS>;
