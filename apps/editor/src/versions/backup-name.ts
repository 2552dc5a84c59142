export const LONGEST_NAME = 100;

/** The name under which the present state is kept before a version is restored. */
export const backupName = (version: string): string => `Before restoring ${version}`.slice(0, LONGEST_NAME);
