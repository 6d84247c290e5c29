/** Whether both have a value, and the values differ. */
export const clash = <T>(a: T | undefined, b: T | undefined): boolean => Boolean(a && b && a !== b);
