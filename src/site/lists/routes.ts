import { allEntries } from '../data/all-entries.ts';
import { currentContext } from '../data/context.ts';
import type { Entry } from '../data/model.ts';
import { cacheKey, getSite } from '../data/site.ts';
import { pagePath, type Page } from './paginate.ts';

interface Route<Props> {
  params: Record<string, string | undefined>;
  props: Props;
  cacheKey?: string;
}

/** An item of `getStaticPaths` that is rendered again only when its props change. */
export function route<Props>(params: Route<Props>['params'], props: Props): Route<Props> {
  const { frame } = currentContext();
  return { params, props, cacheKey: frame && cacheKey(frame, props) };
}

/** The `[...page]` parameter of a page of a list, for a route that stands for all under `prefix`. */
export function pageParam(page: Page<unknown>, prefix: string = page.root): string | undefined {
  return pagePath(page).slice(prefix.length, -1) || undefined;
}

/** The last segment of a tag's or a series' path. */
export function slugOf({ path }: { path: string }): string {
  return path.split('/').at(-2)!;
}

/** The routes of the posts and pages whose address ends in `ending`. */
export async function entryRoutes(ending: '.html' | '/'): Promise<Route<{ entry: Entry }>[]> {
  return allEntries(await getSite())
    .filter((entry) => entry.path.endsWith(ending))
    .map((entry) => route({ path: entry.path.slice(1, -ending.length) }, { entry }));
}
