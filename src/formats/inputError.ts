/** Bad input, with a message fit to show as it is. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/** Users' text inside a message: short, and without characters that a terminal would act on. */
export function quote(text: string): string {
  const short = text.length > 40 ? `${text.slice(0, 37)}...` : text;
  return `"${short.replace(/\p{Cc}/gu, ' ')}"`;
}

export const errorAt = (line: number, message: string): InputError =>
  new InputError(`Line ${line}: ${message}`);

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
