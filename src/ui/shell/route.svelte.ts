// Routes live in the hash, so that a static host needs no rewrite rules: #/SCREEN or #/SCREEN/SECTION.
const read = (): string[] => location.hash.split('/').slice(1);
let path = $state.raw(read());
addEventListener('hashchange', () => (path = read()));

export const route = {
  get screen(): string {
    return path[0] ?? '';
  },
  get section(): string {
    return path[1] ?? '';
  },
};

export function linkTo(...parts: string[]): string {
  return ['#', ...parts].join('/');
}

export function go(...parts: string[]): void {
  location.hash = linkTo(...parts);
  path = parts;
}
