import { html, nothing } from 'lit';
import { icon } from '../icons.ts';

const SHOWN_FOR = 8000;

interface Notice {
  readonly level: string;
  readonly message: string;
}

/** The latest passing message. */
export class Notices {
  private notice: Notice | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly changed: () => void;

  constructor(changed: () => void) {
    this.changed = changed;
  }

  show(notice?: Notice): void {
    clearTimeout(this.timer);
    this.notice = notice;
    if (notice) this.timer = setTimeout(() => this.show(), SHOWN_FOR);
    this.changed();
  }

  render() {
    const { notice } = this;
    const message =
      notice &&
      html`<p class=${notice.level}>${notice.level === 'error' ? icon('warning') : nothing}${notice.message}
        <button aria-label="Dismiss" @click=${() => this.show()}>${icon('close')}</button></p>`;
    return html`<div class="notice" role="status">${message}</div>`;
  }
}
