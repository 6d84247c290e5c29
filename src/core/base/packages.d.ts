/**
 * Loads a package synchronously. The `imports` field of package.json chooses the implementation: node/packages.ts for
 * Node, and browser/editor/worker/packages.ts for the editor.
 */
export function loadPackage(name: string): unknown;
