import type { Messages } from '..';
import { own } from '../../foundry/lists';
import { kg, number, percent, score } from '../format';
import { dayCount, lineCount, pieceCount, zh } from './words';

const WAITING = { melting: '待浇注', grinding: '待打磨', treatment: '待热处理', done: '已完成' };
const named = (order: string): string => (order ? zh`订单${order}` : '无编号订单');

export const orders: Messages['orders'] = {
  add: '添加订单',
  added: (order) => zh`已添加${named(order)}。`,
  newFamily: (alloy) => zh`已保存。${alloy}是新材质，已单独成组。请在“车间”中核对。`,
  named,
  none: '订单表是空的。请添加订单，或打开表格。',
  noMatch: '没有符合条件的订单行。',
  showAll: '显示全部订单行',
  search: '搜索订单、零件、客户或材质',
  family: '材质组',
  allFamilies: '全部材质组',
  allStages: '全部工序',
  show: '显示',
  filters: {
    all: '全部订单行',
    overdue: '已逾期',
    week: '7 天内到期',
    undated: '没有交期',
    asked: '指定今天浇注',
    held: '已暂停',
    recorded: '有报工记录',
  },
  columns: {
    id: '订单号',
    part: '零件',
    alloy: '材质',
    quantity: '件数',
    pouredKg: '单件浇注重量',
    due: '交期',
    priority: '优先级',
  },
  sortBy: (column) => zh`按${column}排序`,
  summary: (shown, all, pieces, pouredKg) =>
    zh`${shown === all ? '' : `${number(shown)} / `}${lineCount(all)} · ${pieceCount(pieces)} · 浇注重量${kg(pouredKg)}`,
  noNumber: '–',
  edited: '已修改',
  fromYield: '按出品率推算',
  daysLeft: (days) =>
    days < 0 ? zh`逾期${dayCount(-days)}` : days === 0 ? '今天' : zh`还有${dayCount(days)}`,
  parts: { urgency: '紧急程度', credit: '信用', load: '造型负荷' },
  weighted: (name, part, weight) => `${name} ${score(part)} × ${percent(weight)}`,
  pourToday: '不计代价，今天浇注',
  shipsWhole: '此订单整单发货',
  pourBy: (day) => zh`最迟${day}浇注`,
  sparesToPour: (pieces) => zh`按废品余量多浇${pieceCount(pieces)}。`,
  stepHours: '排程用的工序工时',
  allPoured: '已浇注',
  hold: '暂停：不排入任何计划',
  held: '已暂停',
  whereabouts: '铸件所在工序',
  waiting: (pieces, stage, name) => zh`${pieceCount(pieces)}${own(WAITING, stage) ?? zh`待${name}`}`,
  aboutRecords: '每件只按最近一次报工计一次。其余铸件在订单所填的工序等待。',
  lastThrough: {
    moulding: () => '已造型',
    melting: () => '已浇注',
    grinding: (pass) => (pass > 1 ? zh`已打磨（第${pass}遍）` : '已打磨'),
    treatment: (pass) => (pass > 1 ? zh`已热处理（第${pass}遍）` : '已热处理'),
  },
  scrapped: '废品，待补浇',
  booked: (pieces) => zh`其中${pieceCount(pieces)}已不计入文件中的未交数量。`,
  spare: (pieces) => zh`比订货多生产了${pieceCount(pieces)}，不排入计划。`,
  unlisted: '文件中没有',
  aboutUnlisted: '最新的文件中没有此订单行，因此只安排已报工的铸件。',
  update: '从文件更新',
  weightNeeded: '铸件单重和浇注重量请至少填写一项。',
};
