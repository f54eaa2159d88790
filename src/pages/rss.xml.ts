import type { APIRoute } from 'astro';
import { FEEDS, siteFeed } from '../lib/feeds/feed.ts';
import { rssResponse } from '../lib/feeds/rss.ts';
import { getSite } from '../lib/site.ts';

export const GET: APIRoute = async () => rssResponse(siteFeed(await getSite()), FEEDS.rss.path);
