import type { Messages } from '..';
import { quoted } from '../format';
import { zh } from './words';

export const locale: Messages['locale'] = {
  title: '语言和单位',
  language: '语言',
  region: '数字和日期',
  automatic: (sample) => `自动：${sample}`,
  unit: '重量',
  units: { kg: '千克（kg）', lb: '磅（lb）' },
  about: '这些设置只对本设备有效，不会改变订单和计划。',
  modelMade: '译文由语言模型生成，未经母语人士校对。',
  notLoaded: (language) => zh`无法加载${language}。请检查网络后重新加载。`,
  unclearNumber: (text, thousands, fraction) =>
    zh`${quoted(text)}有两种读法。请输入${thousands}或${fraction}。`,
};
