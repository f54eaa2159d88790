import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser, type LaunchOptions } from 'playwright-core';
import { UserError } from '../../src/helpers/user-error.ts';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'microsoft-edge'];

/** Where browsers install themselves without joining PATH. */
const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

/** No name or address but loopback resolves, whichever page, frame or worker asks. */
export const LOOPBACK_ONLY = [
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
  '--no-proxy-server',
];

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

async function packagedChromium(): Promise<string | undefined> {
  if (process.platform !== 'linux') return undefined;
  const packaged = await import('@sparticuz/chromium').catch(() => undefined);
  return packaged?.default.executablePath();
}

/** The browser that `REPRINT_CHROMIUM` names, else an installed one, else that of the `@sparticuz/chromium` package. */
export async function findChromium(env: NodeJS.ProcessEnv = process.env): Promise<string> {
  const chosen = env.REPRINT_CHROMIUM;
  if (chosen && !isProgram(chosen)) throw new UserError(`REPRINT_CHROMIUM is ${chosen}, which is not a program.`);
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  const found = chosen || [...onPath, ...APPLICATIONS].find(isProgram) || (await packagedChromium());
  if (!found) throw new UserError('No Chromium or Chrome was found. Install one, or set REPRINT_CHROMIUM to its path.');
  return found;
}

/** Starts a headless Chromium that can reach loopback addresses and nothing else. */
export async function launchChromium(options: LaunchOptions = {}): Promise<Browser> {
  const executablePath = await findChromium();
  try {
    return await chromium.launch({ ...options, executablePath, args: [...LOOPBACK_ONLY, ...(options.args ?? [])] });
  } catch (error) {
    throw new UserError(`${executablePath} did not start: ${(error as Error).message.split('\n')[0]}`);
  }
}
