import type { Messages } from '..';
import { anyOf, number } from '../format';
import { zh } from './words';

export const schema: Messages['schema'] = {
  topLevel: '顶层',
  notJson: (cause) => `文件不是有效的 JSON：${cause}。`,
  missing: (field) => zh`缺少${field}，请补上。`,
  tooLarge: (megabytes) => zh`问题文件超过了${megabytes} MB的上限。请拆分为较小的问题。`,
  tooMany: (what, count, most) =>
    zh`问题太大：${what}为${number(count)}，上限为${number(most)}。请拆分为较小的问题。`,
  wrong: (field, value, wanted) => zh`${field}的值是${value}，但必须是${wanted}。`,
  text: '非空文本',
  flag: 'true 或 false',
  list: '列表',
  day: '有效日期，格式为 YYYY-MM-DD',
  object: '对象',
  number: '数字',
  unique: '列表中唯一的值',
  numberBetween: (least, most) => zh`${number(least, 3)}至${number(most, 3)}之间的数`,
  numberAboveZero: (most) => zh`大于 0 且不超过${number(most, 3)}的数`,
  wholeBetween: (least, most) => zh`${number(least)}至${number(most)}之间的整数`,
  oneOf: (options) => anyOf(options.map((option) => `"${option}"`)),
};
