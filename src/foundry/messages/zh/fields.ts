import type { Messages } from '..';

/** Each is a heading that the import knows for its field. */
export const fields: Messages['fields'] = {
  id: '订单号',
  line: '订单行号',
  part: '零件',
  customer: '客户',
  alloy: '材质',
  quantity: '数量',
  pieceKg: '铸件单重',
  pouredKg: '浇注重量',
  due: '交期',
  credit: '信用等级',
  pourC: '浇注温度',
  flask: '砂箱',
  flasksPerPiece: '单件砂箱数',
  mouldsPerDay: '每日造型数',
  cooling: '冷却方式',
  soakC: '保温温度',
  finish: '表面等级',
  pickling: '酸洗',
  stage: '工序',
  mouldingHours: '单件造型工时',
  shakeoutHours: '单件落砂工时',
  grindingHours: '单件打磨工时',
  cuttingHours: '单件切割工时',
  blastingHours: '单件抛丸工时',
};
