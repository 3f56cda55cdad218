/** A module by its path from the calling one, with the same extension: `.ts` in a checkout, `.js` in the package. */
export function siblingModule(name: string, callerUrl: string): URL {
  return new URL(`./${name}${new URL(callerUrl).pathname.endsWith(".ts") ? ".ts" : ".js"}`, callerUrl);
}
