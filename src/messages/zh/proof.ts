import type { Messages } from '..';
import { mass, namedDay, number, percent } from '../format';
import { heatCount, loadCount, pieceCount, zh } from './words';

export const proof: Messages['proof'] = {
  prove: '验证最优',
  proveDay: (day) => zh`验证${namedDay(day)}`,
  stop: '停止验证',
  running: (seconds) =>
    zh`精确求解器 HiGHS 正在寻找更好的计划，或证明不存在更好的计划。最多需要${number(seconds)}秒。`,
  optimal: '已证明最优：HiGHS 证明这一天没有更好的计划。',
  tighter: (gap) => zh`HiGHS 没有找到更好的计划，并证明这一天与最优相差不超过${percent(gap, 2)}。`,
  nothingNew: '在规定时间内，HiGHS 既没有找到更好的计划，也没有找到更紧的界。计划保持不变。',
  stopped: 'HiGHS 在找到更好的计划或更紧的界之前被停止。',
  better: (gain) =>
    gain < 0.0001
      ? zh`HiGHS 找到了更好的计划，提升不足${percent(0.0001, 2)}。`
      : zh`HiGHS 找到了更好的计划，提升${percent(gain, 2)}。`,
  betterThanNothing: 'HiGHS 为此计划未用的容量找到了任务。',
  moreAsked: (pieces) => zh`HiGHS 找到的计划多安排了${pieceCount(pieces)}您指定的铸件。`,
  betterIsOptimal: '没有比它更好的计划。',
  take: '采用更好的计划',
  otherLoads: (loads, weightKg) =>
    zh`HiGHS 今天会安排${loadCount(loads)}，共${mass(weightKg)}。这可能影响交期或增加电费。`,
  takeLoads: '采用这些炉批',
  taken: '这是 HiGHS 找到的计划。',
  within: (gap) => zh`它与最优相差不超过${percent(gap, 2)}。`,
  notByDates: 'HiGHS 按重量、紧急程度和温差评价炉批，不考虑运行时间和交付日期。',
  laterDays: '采用后将重排之后各天。',
  held: {
    melt: (heats) => zh`仅针对可调整的炉次：${heatCount(heats)}已锁定或已下达，保持不变。`,
    treat: (loads) => zh`仅针对可调整的炉批：${loadCount(loads)}已锁定或已下达，保持不变。`,
  },
  allHeld: '这一天的任务均已锁定、下达或完成，没有可验证的部分。',
  tooLarge: '这一天的可选方案太多，HiGHS 无法在本设备上完成。计划保持不变。',
  wholeBook:
    'HiGHS 每次只验证一天，不验证全部订单。炉次数的界由 Pourplan 自行给出。要验证某一天，请排今天或未来几天。',
  outdated: '请先更新计划：只有针对今天的订单和车间的计划才能验证。',
  failed: (cause) => `HiGHS 未能完成（${cause}）。计划未改动。`,
};
