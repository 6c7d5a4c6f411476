import type { Messages } from '..';
import { kg, number, quoted } from '../format';
import { zh } from './words';

export const grindShop: Messages['grindShop'] = {
  grinder: (count) => zh`打磨工${count}`,
  mostGrinders: (most) => zh`最多${number(most)}名打磨工的列表`,
  risingBands: '重量段的列表，其 fromKg 从 0 开始递增',
  unknownFamily: (family) =>
    zh`打磨中有材质组${quoted(family)}的材质系数，但车间没有这个材质组。请添加该组，或更正名称。`,
  addGrinder: '添加打磨工',
  inToday: '今天出勤',
  backlogEffort: '在手工分',
  backlogPieces: '在手件数',
  maxEffort: '工分上限',
  maxPieces: '件数上限',
  noLimit: '不限',
  factors: '工作量系数',
  aboutFactors:
    '单件工作量（工分）= 重量系数 × 表面系数 × 材质系数 × 酸洗系数。Pourplan 的系数只是初始值，并非实测，请按贵厂的工时设定。',
  weight: '铸件单重',
  from: '起始重量',
  get lightest() {
    return kg(0);
  },
  factor: '系数',
  band: (fromKg) => zh`${kg(fromKg)}起的重量段`,
  addBand: '添加重量段',
  finishAndPickling: '表面等级和酸洗',
  finish: (finish, fine) => zh`表面等级${finish}${fine ? '（精磨）' : ''}`,
  usualFinish: '订单没有表面等级时',
  pickling: '酸洗铸件',
  material: '材质',
  otherMaterial: '其他材质组',
  aboutMaterial: '清空系数后，该材质组使用通用系数。',
  addMaterial: '添加材质组',
  evenness: '均衡目标',
  aboutEvenness: '各项的权重，从 0 到 1。',
  effortWeight: '工作量均衡',
  countWeight: '件数均衡',
};
