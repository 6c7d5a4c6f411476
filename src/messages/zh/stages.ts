import type { Messages } from '..';

/** Each is a word that the import knows for its stage. */
export const stages: Messages['stages'] = {
  moulding: '造型',
  melting: '熔炼',
  shakeout: '落砂',
  grinding: '打磨',
  cutting: '切割',
  blasting: '抛丸',
  treatment: '热处理',
  done: '完成',
};
