import type { Code } from 'mdast';
import type { Post } from '../model.ts';
import { nodesOf } from '../nodes.ts';
import { languagesNamedIn } from '../topics/vocabulary.ts';
import { textOf } from '../words.ts';
import { languageId } from './declared.ts';
import { bestLanguage, evidentLanguage, SCORE, scoreLanguages, type Scores } from './name-language.ts';

/** What each kind of hint adds to a language's score. */
const PRIOR = { listing: 2.5, title: 2.5, prose: 0.75, blog: 1.5 };

interface Listing {
  node: Code;
  scores: Scores;
}

/** Some authors give every listing the same brush. A declared language is believed unless the code flatly denies it. */
function settleDeclared(post: Post, node: Code, declared: string): void {
  node.lang = declared;
  const evident = evidentLanguage(node.value);
  if (declared === 'shellscript' && evident === 'shellsession') node.lang = evident;
  if (node.meta || node.lang !== declared || !/^(?:csharp|java|cpp|javascript|php)$/.test(declared)) return;
  const scores = scoreLanguages(node.value);
  const best = evident ? { language: evident, score: Infinity } : bestLanguage(scores);
  if (best.language === declared || best.score < 2 * (scores.get(declared) ?? 0) + SCORE.confident) return;
  node.lang = best.language;
  const message = `A listing marked as ${declared} is plainly ${best.language}, and was named so.`;
  post.findings.push({ kind: 'guessed', code: 'language-overruled', message });
}

/** Names what can be named without context, and returns the rest. */
function nameEvident(post: Post, nodes: Code[]): Listing[] {
  return nodes.flatMap((node) => {
    const declared = languageId(node.lang ?? '');
    if (declared) settleDeclared(post, node, declared);
    else node.lang = evidentLanguage(node.value);
    return node.lang ? [] : { node, scores: scoreLanguages(node.value) };
  });
}

function confidentLanguages(nodes: Code[], open: Listing[]): Set<string> {
  const guesses = open.map(({ scores }) => bestLanguage(scores)).filter(({ score }) => score >= SCORE.confident);
  return new Set([...nodes.flatMap((node) => node.lang ?? []), ...guesses.map(({ language }) => language)]);
}

/** Names every listing's language. The post's title, labels, text and other listings, and the blog's habits, break ties. */
export function nameLanguages(posts: Post[]): void {
  const work = posts.map((post) => {
    const nodes = [post, ...post.comments].flatMap(({ body }) => nodesOf(body, 'code'));
    const open = nameEvident(post, nodes);
    return { post, open, used: confidentLanguages(nodes, open) };
  });
  for (const blog of Map.groupBy(work, ({ post }) => post.blog?.id ?? post.blog?.title ?? post.files[0]).values()) {
    const uses = Map.groupBy(
      blog.flatMap(({ used }) => [...used]),
      (language) => language,
    );
    const withCode = blog.filter(({ used }) => used.size > 0).length;
    const habits = [...uses].flatMap(([language, all]) => (all.length >= Math.max(3, withCode * 0.4) ? language : []));
    for (const { post, open, used } of blog.filter((item) => item.open.length > 0)) {
      const priors: Scores = new Map();
      const favour = (languages: Iterable<string>, amount: number): void => {
        for (const language of languages) priors.set(language, (priors.get(language) ?? 0) + amount);
      };
      favour(used, PRIOR.listing);
      favour(languagesNamedIn([post.title, ...post.labels].join('\n')), PRIOR.title);
      favour(languagesNamedIn(textOf(post.body, false)), PRIOR.prose);
      favour(habits, PRIOR.blog);
      for (const { node, scores } of open) {
        const { language, score } = bestLanguage(scores, priors);
        node.lang = score >= SCORE.least ? language : 'text';
      }
    }
  }
}
