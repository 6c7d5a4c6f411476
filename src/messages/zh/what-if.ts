import type { Messages } from '..';
import { plural } from '../format';
import { dayCount, pieceCount, zh } from './words';

export const whatIf: Messages['whatIf'] = {
  openScenario: '打开方案',
  copy: '复制',
  copyNamed: (name) => zh`复制${name}`,
  copied: (name) => `已复制为“${name}”。`,
  onOriginal: '这是原方案。请在副本上试改，以免影响它的计划。',
  makeCopy: '在副本上修改',
  changeOriginal: '修改原方案',
  changingOriginal: '您正在修改原方案。每一步修改都可以撤销。',
  melting: '熔炼',
  state: '停机',
  down: (days) =>
    days === Infinity ? '无限期' : plural(days, { 0: '否', 1: '今天', other: dayCount(days) }),
  loads: '炉批',
  shifts: '班次',
  hoursADay: '每天工作小时数',
  grinders: '出勤的打磨工',
  flasksOf: (type) => zh`${type}砂箱`,
  noFlasks: '各类砂箱都不限数量。在“车间”中填写现有数量后，才能试算增加砂箱。',
  rushOrders: '急单',
  addRushOrder: '添加急单',
  rushHint: '急单在计划的第一天最先浇注。',
  rushNumber: (count) => `急-${count}`,
  pieces: (pieces) => pieceCount(pieces),
  rushAdded: (name) => zh`已添加${name}，将最先浇注。`,
  effect: '对计划的影响',
  original: '原方案',
  before: '修改前',
  now: '当前',
  luck: '只有彩色数字的差异超出了重新搜索的波动。',
  compare: '完整对比',
};
