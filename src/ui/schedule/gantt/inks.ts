/** The page's colours as a canvas needs them. Make a new one when the theme changes. */
export class Inks {
  private readonly known = new Map<string, string>();

  constructor(private readonly host: HTMLElement) {}

  /** `name` is a design token, such as `muted`. */
  token(name: string, colour = 0): string {
    const key = `${name} ${colour}`;
    if (!this.known.has(key)) {
      const probe = this.host.appendChild(document.createElement('span'));
      probe.className = 'tinted';
      probe.style.cssText = `--colour: ${colour}; color: var(--${name})`;
      this.known.set(key, getComputedStyle(probe).color);
      probe.remove();
    }
    return this.known.get(key)!;
  }
}
