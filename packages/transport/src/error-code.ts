/** The system's code for an error, such as ECONNREFUSED, or else its text. */
export const errorCode = (error: unknown): string =>
  String((error as NodeJS.ErrnoException | undefined)?.code ?? (error as Error | undefined)?.message ?? error);
