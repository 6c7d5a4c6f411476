import type { Messages } from '..';
import { anyOf } from '../format';
import { zh } from './words';

export const engine: Messages['engine'] = {
  workerLost: '一个计算线程中断',
  unknownMethod: (method, planner, methods) =>
    zh`${planner}计划没有“${method}”这种方法。请选择${anyOf(methods)}。`,
  crashed: (cause) => `搜索意外停止（${cause}）。订单、车间和上次的计划均未受影响。请重新计划。`,
  brokenRule: (violation) =>
    zh`搜索得到的计划违反了规则，因此不予显示：${violation}订单、车间和上次的计划均未受影响。请在“高级”中换一个随机种子或方法。`,
};
