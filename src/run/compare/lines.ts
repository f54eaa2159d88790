import { tokenize } from './spellings.ts';
import { areSame, areShuffled } from './tokens.ts';
import { compareValues, type Comparison } from './values.ts';

function filledLines(text: string): string[] {
  return text.split('\n').flatMap((line) => line.trim() || []);
}

/** Sets printed text against the post's, and gives the first line that differs. A post may cut or add lines. */
export function compareLines(stated: string, actual: string): Comparison {
  const whole = { stated, actual };
  const statedTokens = tokenize(stated);
  const actualTokens = tokenize(actual);
  if (areSame(statedTokens, actualTokens)) return { ...whole, verdict: 'same' };
  const statedLines = filledLines(stated);
  const actualLines = filledLines(actual);
  if (statedLines.length !== actualLines.length) return { ...whole, verdict: 'unsure' };

  const comparisons = statedLines.map((line, index): Comparison => {
    const actualLine = actualLines[index] ?? '';
    return { verdict: compareValues(line, actualLine), stated: line, actual: actualLine };
  });
  const different = comparisons.find(({ verdict }) => verdict === 'different');
  if (!different)
    return { ...whole, verdict: comparisons.some(({ verdict }) => verdict === 'same') ? 'same' : 'unsure' };
  // Old versions walk a hash table in another order.
  return areShuffled(statedTokens, actualTokens) ? { ...whole, verdict: 'unsure' } : different;
}
