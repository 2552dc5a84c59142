// Output for people.

/** Control characters in a part's text could rewrite the terminal, so they are shown instead of sent. */
const printable = (line: string): string =>
  line.replace(/\p{Cc}/gu, (char) =>
    JSON.stringify(char)
      .slice(1, -1)
      .replace(/\p{Cc}/u, "?"),
  );

export const say = (line: string): void => console.log(printable(line));

export const complain = (line: string): void => console.error(printable(line));

export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${count} ${count === 1 ? noun : plural}`;

const SYSTEM_CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  ENOTDIR: "part of its path isn't a folder",
  EACCES: "permission is denied",
  ENOSPC: "the disk is full",
  EADDRINUSE: "the port is in use; choose another with --port",
};

export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return ("code" in error && SYSTEM_CAUSES[String(error.code)]) || error.message;
}
