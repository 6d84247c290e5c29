const room = Buffer.allocUnsafeSlow(2 ** 18);

/** A text as UTF-8, good only until the next call. `Buffer.from` would read it twice, and take new memory for each. */
export const transientUtf8 = (text: string): Buffer =>
  3 * text.length <= room.length ? room.subarray(0, room.write(text)) : Buffer.from(text);
