import { announce } from '../../lib/progress.ts';
import { finishPosts } from '../assemble.ts';
import type { Archive } from '../model.ts';
import type { ContentFolder } from './folder.ts';
import { matchStored } from './match.ts';
import { placePosts, type Placement } from './place.ts';
import { savePosts, type Action } from './save-posts.ts';
import { saveSettings, type SettingsOutcome } from './save-settings.ts';
import { loadStored } from './stored.ts';

/** What became of an archive's posts and settings. */
export interface Saved {
  posts: (Placement & { action: Action })[];
  settings: SettingsOutcome;
}

const MANY_POSTS = 1000;

/** Fits an archive in with what the folder holds, finishes its posts, and writes what is new. */
export function saveArchive(archive: Archive, folder: ContentFolder, force: boolean): Saved {
  const stored = loadStored(folder);
  const taken = {
    files: ['pages', 'posts'].flatMap((name) => folder.list(name)),
    addresses: stored.map(({ path }) => path),
  };
  const matches = matchStored(archive.posts, stored);
  const placements = placePosts(archive.posts, matches, taken, force);

  // Links between posts can be set only now that the addresses are.
  if (archive.posts.length >= MANY_POSTS)
    announce(`Finding languages, tags and series in ${archive.posts.length} posts`);
  finishPosts(
    archive,
    stored.filter(({ data }) => !data.draft).map(({ data, path }) => ({ url: data.origin?.url, path })),
  );

  const actions = savePosts(placements, stored, folder, force);
  return {
    posts: placements.map((placement, index) => ({ ...placement, action: actions[index]! })),
    settings: saveSettings(archive.blog, folder, force),
  };
}
