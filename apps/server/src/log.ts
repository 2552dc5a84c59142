/** Takes one line about something that went wrong. Never hand it a URL or a header: they hold tokens. */
export type Log = (line: string) => void;

export const describeError = (error: unknown): string => (error instanceof Error && error.stack) || String(error);
