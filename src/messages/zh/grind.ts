import type { Messages } from '..';
import { kg, number } from '../format';
import { exporting } from './exporting';
import { pieceCount, zh } from './words';

const points = (effort: number): string => `${number(effort, effort < 10 ? 2 : 1)}\u00a0工分`;

export const grind: Messages['grind'] = {
  rosterQuestion: '由谁来打磨？',
  rosterHint: '姓名、在手任务和上限可以稍后在“车间”中填写。',
  howMany: '打磨工人数',
  howManyFine: '其中可做精磨（表面等级 D）',
  shareOut: '分配工作',
  totals: {
    pieces: '已分配件数',
    effortGap: '工作量极差',
    pieceGap: '件数极差',
    spread: '离散度',
    skilledShare: '精磨工承担的普通件',
  },
  roundRobin: {
    figure: (figure) => `轮流分配：${figure}`,
    about: '极差：最多与最少之差。轮流分配：每人依次分一件。',
  },
  aboutSpread: '离散度是工作量标准差与件数标准差的加权和。',
  workloads: '各打磨工的工作量',
  deals: { plan: '本计划', plain: '轮流分配' },
  isIn: (name) => zh`${name}今天出勤`,
  tickHint: '请勾选今天出勤的人员。',
  waiting: (pieces) => zh`${pieceCount(pieces)}未排入`,
  away: '今天未出勤',
  fine: '精磨',
  backlog: '在手任务',
  newWork: '新任务',
  mean: (effort) => zh`平均${points(effort)}`,
  limit: '上限',
  points,
  pieces: (pieces, most) =>
    most === undefined ? pieceCount(pieces) : `${number(pieces)} / ${pieceCount(most)}`,
  listSummary: ({ pieces, effort }) => zh`新分配${pieceCount(pieces)} · ${points(effort)}`,
  listOf: (name) => zh`${name}的派工单`,
  factorNames: { weight: '重量系数', finish: '表面系数', material: '材质系数', pickling: '酸洗系数' },
  factorCauses: {
    weight: (piece) => kg(piece.kg),
    finish: (piece) => zh`表面${piece.finish}级`,
    material: () => '材质',
    pickling: ({ pickled }) => (pickled ? '酸洗' : '不酸洗'),
  },
  each: '工分/件',
  startingValues: '工作量以工分计。在您自行设定之前，各项系数均为初始值。',
  editShop: '编辑打磨工和系数',
  handout: {
    file: (day) => zh`打磨计划${day}`,
    aboutPaper: '每名有新任务的打磨工一份派工单，可逐项勾选。',
    aboutFile: '工作簿包含派工单、各打磨工的合计、未排入的订单和汇总；CSV 只含派工单。',
  },
  tooManyPages: (pages, each) =>
    zh`完整的派工单共${number(pages)}页，因此每份只打印最紧急的${number(each)}页。导出的文件包含全部内容。`,
  sheets: { lists: '派工单', grinders: '打磨工' },
  columns: {
    ...exporting.columns,
    grinder: '打磨工',
    each: '单件',
    effortEach: '单件工作量',
    effort: '工作量',
    newEffort: '新增工作量',
    newPieces: '新增件数',
    totalEffort: '总工作量',
    totalPieces: '总件数',
  },
  unit: '工分',
  hasBacklog: (pieces, effort) => zh`另有在手任务${pieceCount(pieces)}，${points(effort)}`,
};
