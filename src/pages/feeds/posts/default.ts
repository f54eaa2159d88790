import type { APIRoute } from 'astro';
import { atomResponse } from '../../../lib/feeds/atom.ts';
import { FEEDS } from '../../../lib/feeds/feed.ts';

export const GET: APIRoute = () => atomResponse(FEEDS.blogger.path);
