/**
 * A module by its path from the calling one, with the same extension: `.ts` in a checkout, `.js` in the package. The caller
 * must import a type from it, or the package would hold it uncompiled.
 */
export function siblingModule(name: string, callerUrl: string): URL {
  return new URL(`./${name}${new URL(callerUrl).pathname.endsWith(".ts") ? ".ts" : ".js"}`, callerUrl);
}
