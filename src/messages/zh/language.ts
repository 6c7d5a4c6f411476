import type { About } from '..';

export const language: About = { name: '中文', usualRegion: 'zh-CN' };
