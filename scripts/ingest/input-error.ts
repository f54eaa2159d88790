/** An input that cannot be read. The message gives the cause and the position; the report adds the file's name. */
export class InputError extends Error {
  override name = 'InputError';
}
