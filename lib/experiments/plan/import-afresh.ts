// A thread keeps every module that it has loaded, so a notebook's kernel would go on running a file that has been edited.
import * as loader from "node:module";
import { isMainThread } from "node:worker_threads";
import { KIT_FOLDER } from "../../version.ts";

/**
 * Imports a module under a query that stands for its content. The local files that it imports inherit the query, so they
 * are loaded anew with it. A worker needs no such help, because it ends with its experiment.
 */
export async function importAfresh(module: string, digest: string): Promise<Record<string, unknown>> {
  const hooks = isMainThread ? passQueriesOn() : undefined;
  try {
    return await import(`${module}?permart=${digest}`);
  } finally {
    hooks?.deregister();
  }
}

type Resolved = { url: string };
type Import = { specifier: string; parentURL?: string; kit: string };

/** It uses nothing from outside, because Node 20 gets it as source text. */
function withParentsQuery<Found extends Resolved>(found: Found, { specifier, parentURL, kit }: Import): Found {
  const query = parentURL?.match(/\?permart=\w+$/)?.[0];
  const isUsers = /^(\.{0,2}\/|file:)/.test(specifier) && /^file:[^?#]*$/.test(found.url) && !found.url.startsWith(kit);
  return query && isUsers ? { ...found, url: found.url + query } : found;
}

let isRegistered = false;

function passQueriesOn(): { deregister(): void } | undefined {
  if (loader.registerHooks) {
    return loader.registerHooks({
      resolve: (specifier, context, next) =>
        withParentsQuery(next(specifier, context), { specifier, parentURL: context.parentURL, kit: KIT_FOLDER }),
    });
  }
  if (isRegistered) return;
  isRegistered = true;
  // Node 20 has only hooks that run on another thread, and that cannot be removed.
  const source = `export const resolve = async (specifier, context, next) => (${withParentsQuery})(
    await next(specifier, context), { specifier, parentURL: context.parentURL, kit: ${JSON.stringify(KIT_FOLDER)} });`;
  loader.register(`data:text/javascript,${encodeURIComponent(source)}`);
}
