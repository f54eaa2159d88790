import type { APIRoute, GetStaticPaths } from 'astro';
import { indexedPages, sitemaps } from '../lib/feeds/sitemap.ts';
import { xmlResponse } from '../lib/feeds/xml.ts';
import { getSite } from '../lib/site.ts';
import { absolute } from '../lib/urls.ts';

export const getStaticPaths: GetStaticPaths = async () =>
  [...sitemaps(indexedPages(await getSite()), absolute)].map(([sitemap, xml]) => ({
    params: { sitemap },
    props: { xml },
  }));

export const GET: APIRoute<{ xml: string }> = ({ props }) => xmlResponse(props.xml);
