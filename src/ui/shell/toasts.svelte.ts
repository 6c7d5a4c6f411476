export interface Toast {
  text: string;
  action?: { label: string; run: () => void };
  /** Stays until it is closed. */
  lasting?: boolean;
}

const SHOWN_MS = 8000;

class Toasts {
  shown = $state.raw<Toast[]>([]);

  /** A passing toast replaces the one before it, so that "Undo" always means the latest change. */
  show(toast: Toast): void {
    this.shown = [...this.shown.filter((other) => other.lasting && other.text !== toast.text), toast];
    if (!toast.lasting) setTimeout(() => this.close(toast), SHOWN_MS);
  }

  close(toast: Toast): void {
    this.shown = this.shown.filter((other) => other !== toast);
  }
}

export const toasts = new Toasts();

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
