import type { Runtime } from '../language.ts';
import type { Output } from '../sandbox/protocol.ts';
import { outputText, runtimeName } from '../sandbox/speech.ts';
import { element, toNode } from './dom.ts';
import { dress } from './icons.ts';
import { outputMarkup } from './markup.ts';
import { speak } from './speak.ts';

const FEEDBACK_MS = 2000;

/** A block's `output` element, with its buttons. Whatever a program prints goes into it as text. */
export class OutputView {
  readonly #output: HTMLOutputElement;
  readonly #runtime: Runtime;
  readonly #copy = element('button', { type: 'button', className: 'run-copy', ariaLive: 'polite' });
  readonly #panel = element('div', { className: 'run-result', hidden: true });
  #text = '';
  #willScroll = false;

  /** `prompt` stands under the output, and goes when that is closed. */
  constructor(output: HTMLOutputElement, runtime: Runtime, prompt: HTMLElement, onClose: () => void) {
    this.#output = Object.assign(output, {
      className: 'run-output',
      tabIndex: 0,
      hidden: false,
      ariaLabel: speak('output'),
    });
    this.#runtime = runtime;
    const close = element('button', { type: 'button', className: 'run-close', onclick: onClose });
    dress(close, 'closeOutput');
    dress(this.#copy, 'copyOutput');
    this.#copy.onclick = () => this.#copyText();
    output.replaceWith(this.#panel);
    this.#panel.append(element('div', { className: 'run-tools' }, this.#copy, close), output, prompt);
  }

  clear(): void {
    this.#output.replaceChildren();
    this.#text = '';
    this.#panel.hidden = true;
  }

  /** Screen readers wait with the output until the run has ended. */
  setBusy(isBusy: boolean): void {
    this.#output.ariaBusy = String(isBusy);
  }

  add(item: Output): void {
    this.#keepAtEnd();
    this.#panel.hidden = false;
    this.#text += outputText(speak, item, this.#runtime);
    this.#output.append(toNode(outputMarkup(speak, item, runtimeName(this.#runtime))));
  }

  /** Makes what comes next start a line, and come into view. */
  beginEntry(): void {
    if (!this.#text.endsWith('\n')) this.add({ type: 'text', stream: 'out', text: '\n' });
    this.#output.scrollTop = this.#output.scrollHeight;
  }

  async #copyText(): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.#text);
      dress(this.#copy, 'copied');
    } catch {
      // A site served without HTTPS has no clipboard.
      getSelection()?.selectAllChildren(this.#output);
      dress(this.#copy, 'copyFailed');
    }
    setTimeout(() => dress(this.#copy, 'copyOutput'), FEEDBACK_MS);
  }

  /** Follows new output, unless the reader has scrolled back. It measures once a frame. */
  #keepAtEnd(): void {
    if (this.#willScroll) return;
    const output = this.#output;
    const wasAtEnd = output.scrollHeight - output.scrollTop - output.clientHeight < 8;
    this.#willScroll = true;
    requestAnimationFrame(() => {
      this.#willScroll = false;
      if (wasAtEnd) output.scrollTop = output.scrollHeight;
    });
  }
}
