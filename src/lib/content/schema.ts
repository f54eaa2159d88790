import { z } from 'astro/zod';

/** The version of the files in `content/`. A file that names none is read as version 1. */
export const FORMAT_VERSION = 1;

const format = z.number().int().min(1).max(FORMAT_VERSION).default(FORMAT_VERSION);

/** Dates stay text, so that the author's own offset survives. */
const date = z.string().regex(/^\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?$/);

const comment = z.object({
  /** Blogger's number for the comment; its anchor is `#c` and this. */
  id: z.string().optional(),
  replyTo: z.string().optional(),
  author: z.string().optional(),
  authorUrl: z.string().optional(),
  date: date.optional(),
  /** Markdown, written by a stranger. */
  body: z.string(),
});

const origin = z.object({
  blog: z.string().optional(),
  /** The post's old address, when a source gave it. */
  url: z.string().optional(),
  /** Names of the files that held a copy. */
  files: z.array(z.string()).default([]),
  /** The kind of the best copy. */
  form: z.enum(['export', 'feed', 'flattened-feed', 'html', 'text']).optional(),
  /** Set when `url` of the post was derived from its title, not read from a source. */
  guessedUrl: z.boolean().optional(),
  /** Sentences for the reader: what was restored, and what is missing. */
  notes: z.array(z.string()).default([]),
});

/** The front matter of a post or a page. Only `title` is required. */
export const entrySchema = z.object({
  format,
  title: z.string(),
  date: date.optional(),
  updated: date.optional(),
  author: z.string().optional(),
  description: z.string().optional(),
  /** The path on the site, not percent-encoded: `/2006/12/slug.html`. By default it comes from the date and file name. */
  url: z.string().optional(),
  /** The entry's id in feeds. */
  id: z.string().optional(),
  draft: z.boolean().default(false),
  tags: z.array(z.string()).default([]),
  /** The source's own labels, for the old `/search/label/` addresses. */
  labels: z.array(z.string()).default([]),
  series: z.string().optional(),
  /** Position in the series. Parts without one go by date. */
  part: z.number().optional(),
  origin: origin.optional(),
  comments: z.array(comment).default([]),
  /** Written by ingest, which knows by it whether the file was edited. */
  checksum: z.string().optional(),
});

/** `content/site.yaml`. */
export const siteSchema = z.object({
  format,
  title: z.string().default('Blog'),
  tagline: z.string().optional(),
  author: z.string().optional(),
  language: z.string().default('en'),
  /** Where the site is served; `--site` overrides it. */
  url: z.string().optional(),
  /** The id of the original feed. */
  id: z.string().optional(),
  accent: z.string().optional(),
  nav: z.array(z.object({ label: z.string(), url: z.string() })).optional(),
  pageSize: z.number().int().min(1).default(10),
  search: z.boolean().default(true),
  socialCards: z.boolean().default(true),
});

export type FrontMatter = z.output<typeof entrySchema>;
export type StoredComment = z.output<typeof comment>;
export type SiteSettings = z.output<typeof siteSchema>;
