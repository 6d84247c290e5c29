/** Whether `a` and `b` are both set and differ. An empty value clashes with nothing. */
export const clash = <T>(a: T | undefined, b: T | undefined): boolean => Boolean(a && b && a !== b);
