import type { Messages } from '..';
import { allOf, kg, number } from '../format';
import { loadCount, zh } from './words';

const degrees = (value: number): string => `${number(value, 2)}\u00a0°C`;

export const treatRules: Messages['treatRules'] = {
  load: (place, furnace) => zh`${furnace}的炉批${place}`,
  unknownFurnace: (load) => `${load}：没有这台炉。`,
  unknownOrder: (load, order) => zh`${load}：没有订单${order}。`,
  notWhole: (load, order, pieces) => zh`${load}装有${order}的${pieces}件；件数必须是正整数。`,
  mixedCooling: (load, methods) => zh`${load}混合了不同的冷却方式：${allOf(methods)}。`,
  strangeSetpoint: (load, setpointC) =>
    zh`${load}的设定温度为${degrees(setpointC)}，不是其中任何铸件的保温温度。`,
  overSpread: (load, spreadC, mostC) => zh`${load}的保温温差为${degrees(spreadC)}，上限为${degrees(mostC)}。`,
  offSetpoint: (load, order, offC, mostC) =>
    zh`${load}：${order}偏离设定温度${degrees(offC)}，上限为${degrees(mostC)}。`,
  overCapacity: (load, loadKg, capacityKg) => zh`${load}共${kg(loadKg)}，而该炉容量为${kg(capacityKg)}。`,
  underMinimum: (load, loadKg, minKg) => zh`${load}共${kg(loadKg)}，而最低装炉量为${kg(minKg)}。`,
  tooManyLoads: (furnace, loads, most) =>
    zh`${furnace}安排了${loadCount(loads)}，但最多只能安排${number(most)}个。`,
};
