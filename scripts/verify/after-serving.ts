import { counted } from '../../src/helpers/count.ts';
import { UserError } from '../../src/helpers/user-error.ts';
import { describeSystemError, isSystemError } from '../lib/system-error.ts';
import { describeMishaps, recordListings, type Recording } from './record.ts';

function summariseRecording({ posts, tried }: Recording): string {
  const listings = posts.flatMap((post) => post.listings);
  const buttons = listings.filter(({ plan }) => plan).length;
  const failing = listings.filter(({ failure }) => failure !== undefined).length;
  const summary = `Tried ${counted(tried, 'listing')}. The site has ${counted(buttons, 'Run button')}.`;
  return failing > 0
    ? `${summary} ${counted(failing, 'listing')} failed: "reprint verify --record" says why.`
    : summary;
}

/**
 * Tries the listings of a site that is already being served, and returns whether it should be built again. The site is
 * of use without a record, so what prevents one costs a line and no more.
 */
export async function tryServedListings(content: string): Promise<boolean> {
  try {
    const recording = await recordListings(content);
    for (const mishap of describeMishaps(content, recording.posts)) console.error(mishap);
    if (recording.tried > 0) console.log(summariseRecording(recording));
    return recording.isChanged;
  } catch (error) {
    if (error instanceof UserError) console.error(`The listings could not be tried. ${error.message}`);
    else if (isSystemError(error))
      console.error(`The listings could not be tried. ${error.path}: ${describeSystemError(error)}`);
    else throw error;
    return false;
  }
}
