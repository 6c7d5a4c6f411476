import type { Messages } from '..';
import { anyOf, bareNumber, celsius, fullDay, kg, number, quoted } from '../format';
import { someOf, zh } from './words';

const SAVE_AGAIN = '请把订单表另存为 Excel 工作簿（.xlsx）或 CSV UTF-8 后再打开。';
const EXPORT_LESS = '请只导出未完成的订单和需要的列，或拆分文件。';
const UNITS = { kg: 'kg', t: '吨', lb: 'lb', g: 'g', C: '°C', F: '°F' };
const DATE_ORDERS = { dmy: '日在前', mdy: '月在前' };
const DECIMAL_MARKS = { point: '句点作小数点', comma: '逗号作小数点' };
const SKIPPED = {
  struck: '带删除线',
  titles: '表头上方',
  headings: '重复标题或表头',
  totals: '含合计',
  remarks: '含页脚或备注',
  groupSums: '含下方各行的合计',
  delivered: '没有未交数量',
};
const SCRIPTS: Record<string, string> = {
  'windows-1252': '西欧',
  'windows-1250': '中欧',
  'windows-1251': '西里尔文',
  'windows-1254': '土耳其文',
  gb18030: '简体中文',
  big5: '繁体中文',
  shift_jis: '日文',
  'euc-kr': '韩文',
};
const MOST_ROWS = 6;

const named = (names: string[]): string => someOf(names.map(quoted), 20);
const rowList = (rows: number[]): string =>
  zh`第${rows.slice(0, MOST_ROWS).join('、')}行${rows.length > MOST_ROWS ? '等' : ''}`;

export const sheets: Messages['sheets'] = {
  emptyFile: '文件是空的。请选择有一行表头、每个订单各占一行的文件。',
  notASpreadsheet: `此文件不是表格。${SAVE_AGAIN}`,
  noTable: `此文件是不含表格的网页或 XML。${SAVE_AGAIN}`,
  damaged: `文件已损坏、不完整，或不是工作簿。${SAVE_AGAIN}`,
  encrypted: '工作簿有密码保护。请另存一份没有密码的副本后再打开。',
  brokenText: (line) => zh`文件的编码是 UTF-8，但第${line}行是其他编码。${SAVE_AGAIN}`,
  tooLarge: (megabytes, most) => zh`文件太大：有${number(megabytes)} MB，上限为${most} MB。${EXPORT_LESS}`,
  tooLargeUnpacked: (megabytes, most) =>
    zh`工作簿太大：解压后有${number(megabytes)} MB，上限为${most} MB。${EXPORT_LESS}`,
  tooManyRows: (most) => zh`有工作表超过了${number(most)}行的上限。${EXPORT_LESS}`,
  tooManyCells: (most) => zh`有工作表超过了${number(most)}个单元格的上限。${EXPORT_LESS}`,
  openQuote: (row) => zh`第${row}行有未闭合的引号，后面的行无法区分。请删除或补全引号。`,
  tooFewColumns: (texts) =>
    zh`此文件不是订单表：它以${named(texts)}开头，且不足三列。订单表需要材质、数量和重量三列，用逗号、分号或制表符分隔。`,
  whichEncoding: (line) => zh`文件没有注明字符编码，第${line}行有多种读法。哪一项显示正确？`,
  encodingAnswer: (words, encoding) => `${words.map(quoted).join('、')}（${SCRIPTS[encoding]}）`,
  severalSheets: (names) => zh`工作表${named(names)}中都有订单。要为哪一个做计划？`,
  sheetAnswer: (name, rows) => zh`${name}（${number(rows)}行）`,
  whichColumn: (field, unread) =>
    zh`没有表头为${quoted(field)}的列，但订单必须有此项。${unread.length > 0 ? `它在哪一列？尚未读取的列：${named(unread)}。` : '请在文件中添加此列，或调整其他列的含义。'}`,
  twoColumns: (field, headings) => zh`${named(headings)}这几列都可能是${field}。应该用哪一列？`,
  columnAnswer: (heading, samples) =>
    samples.length > 0 ? `${heading}：${samples.map(quoted).join('、')}` : heading,
  unknownUnit: (heading, unit) =>
    unit === 'tons'
      ? zh`${quoted(heading)}列的单位是 tons，可能指公吨、短吨或长吨。是哪个单位？短吨或长吨请先在文件中换算。`
      : zh`无法识别${quoted(heading)}列的单位${quoted(unit)}。是哪个单位？`,
  whichUnit: (heading, value) =>
    zh`${quoted(heading)}列没有注明单位，文件也可能不是公制。${quoted(value)}的单位是什么？`,
  unitLeftOut: (heading, value, other) =>
    zh`${quoted(heading)}列中有${quoted(other)}这样的值，但${quoted(value)}没有单位。它的单位是什么？`,
  whoseUnit: (heading, unit, quantity, weight) =>
    zh`${quoted(heading)}列的${quoted(unit)}可能是${quoted(quantity)}的单位，也可能是${quoted(weight)}的单位。如果数量是按重量填写的，请在文件中换算成件数。它是${quoted(weight)}的单位吗？`,
  unitOfWeight: (heading, weight) => zh`${quoted(heading)}是${quoted(weight)}的单位`,
  unitAnswer: (value, unit) => `${value} ${UNITS[unit]}`,
  twoNumbers: (heading, row, value, readings) =>
    zh`${quoted(heading)}列第${row}行的${quoted(value)}可能是${anyOf(readings.map(bareNumber))}，从其他行也无法确定小数点的写法。是哪个数？`,
  decimalAnswer: (value, mark) => `${bareNumber(value)}（${DECIMAL_MARKS[mark]}）`,
  twoDays: (heading, row, value, first, second) =>
    zh`${quoted(heading)}列第${row}行的${quoted(value)}可能是${fullDay(first)}或${fullDay(second)}，从其他行也无法确定。是哪一天？`,
  dateAnswer: (day, order) => `${fullDay(day)}（${DATE_ORDERS[order]}）`,
  skipped: (kind, rows) => zh`已跳过${SKIPPED[kind]}的${number(rows.length)}行：${rowList(rows)}。`,
  allSheets: '全部，合为一张清单',
  continued: (sheet, row) => zh`清单在工作表${quoted(sheet)}中继续，其首行在此计为第 ${String(row)} 行。`,
  altered: (kind, rows) =>
    `${kind === 'scaled' ? '已按格式显示的数值（以千计）读取' : '已略去单元格中带删除线的部分'}：第 ${rows.slice(0, 6).join('、')} 行${rows.length > 6 ? '等' : ''}。`,
  unusable: {
    struck: '单元格带删除线，但整行没有。请输入有效的值，或给整行加删除线。',
    uncalculated: '单元格的公式从未计算。请用电子表格软件打开并保存文件，或直接输入数值。',
  },
  otherSheets: (read, others) => zh`已读取工作表${quoted(read)}，跳过了${named(others)}。`,
  encodingTaken: (encoding) => zh`文本已按${SCRIPTS[encoding]!}编码（${encoding}）读取。`,
  takenFor: (heading, field, others) =>
    zh`已把${quoted(heading)}${others.length > 0 ? zh`（而非${named(others)}）` : ''}读作${field.endsWith('重量') ? '单件' : ''}${field}。`,
  totalDivided: (total, quantity) => zh`${quoted(total)}是整个订单行的重量，已除以${quoted(quantity)}。`,
  unitTaken: (heading, unit) => zh`${quoted(heading)}没有注明单位，已按${UNITS[unit]}读取。`,
  decimalTaken: (heading, mark) => zh`参照文件的其余部分，${quoted(heading)}已按${DECIMAL_MARKS[mark]}读取。`,
  datesTaken: (heading, order) => zh`${quoted(heading)}列的日期已按${DATE_ORDERS[order]}读取。`,
  decimalOverruled: (heading, mark) =>
    zh`${quoted(heading)}列的数字表明是${DECIMAL_MARKS[mark]}，已照此读取，未采用您的选择。`,
  datesOverruled: (heading, order) =>
    zh`${quoted(heading)}列的日期表明是${DATE_ORDERS[order]}，已照此读取，未采用您的选择。`,
  unitStated: (heading, unit) => zh`根据标题或页脚，${quoted(heading)}已按${UNITS[unit]}读取。`,
  noDateTaken: (heading, rows) =>
    zh`${quoted(heading)}列中 9999-12-31 之类的占位日期已视为没有交期：${rowList(rows)}。`,
  scaled: (heading, scale) =>
    zh`${quoted(heading)}列的数值已${scale < 1 ? zh`除以${number(1 / scale)}` : zh`乘以${number(scale)}`}。`,
  whetherTotal: (heading, row, pieces, weightKg) =>
    zh`${quoted(heading)}列像是整行的总重。第${row}行有${number(pieces)}件，重量为${kg(weightKg)}。这是总重还是单重？`,
  totalAnswer: (total, eachKg) => zh`${total ? '整行总重' : '单重'}：每件${kg(eachKg)}`,
  whetherDelivered: (delivered, quantity) =>
    zh`${quoted(delivered)}列是已交件数，但没有未交数量列。${quoted(quantity)}列是否仍包含已交件数？`,
  deliveredAnswer: (takeOff, quantity) => (takeOff ? '扣除已交件数' : zh`按${quoted(quantity)}列原数计划`),
  deliveredTakenOff: (delivered, quantity) => zh`已从${quoted(quantity)}中扣除${quoted(delivered)}。`,
  whichDue: (headings) => zh`没有交期列，但${someOf(headings.map(quoted), 20)}列中有日期。哪一列是交期？`,
  noDueDates: '都不是：不按交期计划',
  whetherSwapped: (heading, row) =>
    zh`${quoted(heading)}列中，每月 12 日之后的日期都是文本，其余则存为日期，其日和月可能已被表格软件对调。第${row}行是哪一天？`,
  swappedAnswer: (swapped, day) => `${fullDay(day)}（${swapped ? '调换回来' : '保持原样'}）`,
  swappedBack: (heading) => zh`${quoted(heading)}列中存为日期的值已把日和月调换回来。`,
  whetherFillDown: (heading, rows) =>
    zh`${quoted(heading)}列有空白（${rowList(rows)}）。是否沿用上一行的值？`,
  fillDownAnswer: (fill) => (fill ? '沿用上一行的值' : '保持空白'),
  filledDown: (headings, rows) =>
    zh`${someOf(headings.map(quoted), 20)}已沿用上一行的值（${rowList(rows)}）。`,
  ended: (heading, rows) => zh`按${quoted(heading)}列，已取消或已关闭的行不排入计划（${rowList(rows)}）。`,
  statusesPlanned: (heading, values) =>
    zh`${quoted(heading)}列为${someOf(values.map(quoted), 6)}的行按未完成计。`,
  callOffs: (headings) => zh`${quoted(headings)}各列中的每个数量已各成一个订单行。`,
  packsMultiplied: (quantity, factor) =>
    zh`${quoted(quantity)}列中按包装计的数量已乘以${quoted(factor)}。重量仍按单件计。`,
  inPacks: (value, unit) =>
    zh`${quoted(`${value} ${unit}`)}不是件数。请输入件数，或增加${quoted('换算率')}列。`,
  weeksTaken: (heading) => zh`${quoted(heading)}列的周次已按当周的星期五计。`,
  wrong: (value, wanted) => zh`${quoted(value)}必须是${wanted}。`,
  hoursUpTo: (most) => zh`0 至${number(most)}之间的小时数`,
  weightBetween: (least, most) => zh`${kg(least)}至${kg(most)}之间的重量数值`,
  temperatureBetween: (least, most) => zh`${number(least)}至${celsius(most)}之间的温度数值`,
  dateLike: (example) => zh`有效日期，格式如${example}`,
  yesOrNo: '“是”或“否”',
  otherDecimal: (value, mark) =>
    zh`${quoted(value)}不符合您选择的“${DECIMAL_MARKS[mark]}”。请更正数字，或改选另一种写法。`,
  otherDateOrder: (value, order) =>
    zh`按您选择的“${DATE_ORDERS[order]}”，${quoted(value)}不是有效日期。请更正日期，或改选另一种顺序。`,
  farDay: (day) => zh`${fullDay(day)}离今天太远，不像是交期。请更正年份，或将单元格留空。`,
  formulaError: (value) => `单元格显示错误 ${value}。请更正公式，或直接输入数值。`,
  lostDigits: (value) => zh`表格软件把订单号缩写成了${value}。请输入完整的订单号，或把此列按文本导出。`,
  wrongUnit: (value, units) =>
    zh`${quoted(value)}的单位必须是${units.length > 0 ? anyOf(units.map((unit) => UNITS[unit])) : '件'}。`,
  cannotDivide: (quantity) => zh`此总重无法折算到单件。请更正${quoted(quantity)}列的单元格。`,
  missing: ({ text, merged }, fields) =>
    zh`${merged ? '此单元格与上方单元格合并了' : text ? zh`单元格中只有${quoted(text)}` : '单元格是空的'}。请输入${anyOf(fields)}。`,
  pouredTooLight: (pouredKg, pieceKg) =>
    zh`浇注重量${kg(pouredKg)}小于铸件单重${kg(pieceKg)}。请更正其中一项。`,
  otherTable: '从这里开始是另一组表头，其下各行未读取。如果它们也是订单，请改用第一个表的表头。',
  cutShort: '文件在此行中途结束。请重新导出或复制文件。',
  shifted: (separator) =>
    zh`此行的单元格比表头多。请给含有${separator === '\t' ? '制表符' : quoted(separator)}的值加上英文双引号。`,
};
