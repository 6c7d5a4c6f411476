import type { Messages } from '..';
import { number } from '../format';
import { lineCount, pieceCount, someOf, zh } from './words';

const MOST_NAMED = 8;

const changes = (added: number, changed: number, gone: number): string =>
  [
    added > 0 && zh`新增${number(added)}行`,
    changed > 0 && zh`变更${number(changed)}行`,
    gone > 0 && zh`移除${number(gone)}行`,
  ]
    .filter(Boolean)
    .join('，');

export const importing: Messages['importing'] = {
  title: '导入订单',
  otherFile: '换一个文件',
  dropHere: '松开即可读取表格',
  paste: '粘贴表格行',
  pasteHint: '在表格中连同表头一起复制，然后粘贴到这里。',
  readPasted: '读取',
  pasted: '粘贴的表格',
  reading: '正在读取文件…',
  untouched: '没有作任何改动。',
  questions: {
    sheet: '订单在哪个工作表中？',
    encoding: '哪一项显示正确？',
    column: '是哪一列？',
    dates: '日在前，还是月在前？',
    decimal: '是哪个数？',
    unit: '是哪个单位？',
  },
  moreQuestions: (questions) => zh`后面还有${number(questions)}个问题。`,
  recalled: '此文件的表头与以前的文件相同，已按您当时的选择读取。',
  startAfresh: '重新选择',
  preview: '前几个订单行',
  found: (lines) => zh`找到${lineCount(lines)}`,
  unread: (headings) => `未读取的列：${someOf(headings, MOST_NAMED)}。`,
  correctColumns: '调整列设置',
  hideColumns: '收起列设置',
  columns: '列',
  sheet: '工作表',
  encoding: '字符编码',
  encodings: {
    'utf-8': 'Unicode（UTF-8）',
    'utf-16le': 'Unicode（UTF-16）',
    'utf-16be': 'Unicode（UTF-16 BE）',
    'windows-1252': '西欧',
    'windows-1250': '中欧',
    'windows-1251': '西里尔文',
    'windows-1254': '土耳其文',
    gb18030: '简体中文（GBK）',
    big5: '繁体中文（Big5）',
    shift_jis: '日文（Shift JIS）',
    'euc-kr': '韩文（cp949）',
  },
  headerRow: '表头所在行',
  quantityKind: '数量的含义',
  quantityKinds: { ordered: '订货总件数', open: '未交件数' },
  notRead: '不读取',
  fieldOf: (heading) => zh`把${heading}读作`,
  unitOf: (heading) => zh`${heading}的单位`,
  formatOf: (heading) => zh`${heading}的格式`,
  units: { kg: 'kg', t: '吨', lb: 'lb', g: '克', C: '°C', F: '°F' },
  decimalMarks: { point: '句点作小数点', comma: '逗号作小数点' },
  dateOrders: { dmy: '日在前', mdy: '月在前' },
  badRows: (rows) => zh`有${number(rows)}行无法读取`,
  badRowsHint: '可以在这里更正，也可以跳过这些行继续。',
  place: (row, column) => zh`第${row}行，${column}`,
  fix: '更正',
  allFixed: (cells) =>
    zh`所有行均已读取，更正了${number(cells)}个单元格。请同时更正原文件，否则下次导入还会询问。`,
  destination: '导入到',
  newScenario: '新方案',
  updateScenario: (name) => `更新“${name}”`,
  sameShop: (name) => `沿用“${name}”的车间`,
  askFurnace: '熔炼炉的容量是多少？',
  furnaceCount: '该容量的炉子台数',
  plan: '生成计划',
  assumed: '暂按以下假定，可在“车间”中修改',
  changes,
  nothingChanges: '订单表已是最新',
  kept: (unchanged) => zh`${lineCount(unchanged)}没有变化。您的修改、手工录入的订单行和报工进度都会保留。`,
  newFamilies: (alloys) => `新材质各自单独成组：${someOf(alloys, MOST_NAMED)}。`,
  keepGone: (lines) => zh`此文件只是订单表的一部分：保留文件中没有的${lineCount(lines)}`,
  uncounted: (pieces, lines, kept) =>
    zh`${lineCount(lines)}中有${pieceCount(pieces)}已报工、仍在等待打磨或热处理，但文件已不再计入。${kept ? '这些铸件将保留到完工。' : '这些铸件将从订单表和所有计划中移除。'}`,
  keepUnderWay: '保留在制品',
  spare: (pieces) => zh`按这些数量，有${pieceCount(pieces)}已生产但不再有订单，将不再排入计划。`,
  onlyUnderWay: '只有含在制品的订单行有变化',
  updatedUnderWay: '订单表已更新。',
  lists: { uncounted: '在制，但文件已不再计入', changed: '变更', added: '新增', gone: '文件中没有' },
  change: (field, before, after, edit) =>
    zh`${field}：${before || '无'} → ${after || '无'}${edit === undefined ? '' : zh`（保留您填写的${edit || '空值'}）`}`,
  apply: '更新订单表',
  updated: (added, changed, gone) => `订单表已更新：${changes(added, changed, gone)}。`,
};
