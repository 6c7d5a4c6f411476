import type { PriorityWeights } from '../../foundry/shop';

export const PRIORITY_PARTS: readonly { part: keyof PriorityWeights; colour: string }[] = [
  { part: 'urgency', colour: 'var(--accent)' },
  { part: 'credit', colour: 'var(--muted)' },
  { part: 'load', colour: 'var(--outline)' },
];
