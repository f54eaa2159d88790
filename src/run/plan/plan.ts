import { makeJob } from '../listing/job.ts';
import type { CodeBlock, Plan } from '../model.ts';
import { singleFile } from '../runtimes/clang/unit.ts';
import { Catalog } from './catalog.ts';
import { explorerUrl, programUrl } from './explorer.ts';
import type { Unit } from './model.ts';
import { declaredInput, declaredNeeds, declaredRun } from './options.ts';
import { resolve } from './resolve.ts';
import { declaredFile, isHandWritten, readUnits } from './units.ts';

/** What is to be done with a block: run it here, link to a service that can, or neither. */
export interface Decision {
  plan?: Plan;
  link?: string;
}

function decide(unit: Unit, units: Unit[], catalog: Catalog): Decision {
  const { block, language, facts } = unit;
  if (block.options.run === 'off') return {};
  const link = language || !isHandWritten(block.code) ? undefined : programUrl(block);
  if (link) return { link };
  const declared = declaredNeeds(unit, units);
  const isForced = declaredRun(unit) ?? declared !== undefined;
  if (!language) return {};
  const needs = declared ?? (facts && (isForced || !facts.idle) ? resolve(unit, catalog) : undefined);
  if (!needs && !isForced) return {};

  const plan: Plan = {
    language: language.names[0],
    file: declaredFile(block),
    needs: needs?.length ? needs : undefined,
    stdin: declaredInput(block),
    readsInput: facts?.readsInput || undefined,
  };
  const parts = [unit, ...(needs ?? []).map((need) => units[need.block]!)];
  if (isForced || !parts.some((part) => part.facts?.foreign)) return { plan };
  const source = singleFile(makeJob(plan, block.code, (index) => units[index]!.block.code));
  return { link: explorerUrl(plan.language === 'cpp' ? 'c++' : plan.language, source, '-pthread') };
}

/** Decides for each block of a post whether it can run and what it needs. It parses, and executes nothing. */
export async function planPost(blocks: CodeBlock[]): Promise<Decision[]> {
  const units = await readUnits(blocks);
  const catalog = new Catalog(units);
  return units.map((unit) => decide(unit, units, catalog));
}
