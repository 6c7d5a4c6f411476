import type { Messages } from '..';
import { fullDay, number } from '../format';
import { zh } from './words';

export const exporting: Messages['exporting'] = {
  columns: {
    day: '日期',
    furnace: '炉号',
    casting: '铸件',
    pieces: '件数',
    fill: '装载率',
    why: '原因',
    remedy: '对策',
    done: '完成',
    actual: '实际件数',
  },
  handOut: '打印或导出',
  export: '导出',
  exportBook: '导出订单表',
  aboutBook: '包含全部订单行和您的修改。文件可以再次导入 Pourplan，但不含锁定和进度。',
  paper: '纸质',
  file: '文件',
  print: '打印',
  formats: { xlsx: 'Excel 工作簿', csv: 'CSV' },
  writing: '正在生成文件…',
  failed: (cause) => `无法生成文件（${cause}）。您的数据已保存。请重试。`,
  cell: (sheet, row, heading) => zh`工作表“${sheet}”第${String(row)}行“${heading}”列`,
  tooLong: (cell, start, length, most) =>
    zh`${cell}：“${start}…”有${number(length)}个字符，而 Excel 单元格最多容纳${number(most)}个。请缩短文本，或导出为 CSV。`,
  tooManyRows: (sheet, rows, most) =>
    zh`工作表“${sheet}”有${number(rows)}行，而 Excel 最多容纳${number(most)}行。请导出为 CSV。`,
  withUnit: (name, unit) => `${name}（${unit}）`,
  files: { template: '订单模板', orders: '订单', shop: '车间', madeUp: (contents) => zh`虚构${contents}` },
  sheets: { orders: '订单', help: '填写说明', summary: '汇总' },
  summary: {
    subject: '项目',
    plan: '本计划',
    plain: '交期优先',
    note: '说明',
    orders: '订单表',
    caution: '注意',
  },
  cautions: {
    madeUp: '虚构示例：这些不是真实订单。',
    changed: '已过时：计划生成后，订单或车间已有变化。',
    old: (made) => zh`已过时：此计划生成于${fullDay(made)}。`,
    badRows: '订单文件中有些行无法读取，未排入计划。',
    searching: '非最终结果：搜索当时仍在进行。',
  },
  pages: (pages) => zh`${number(pages)}页`,
  page: (page, pages) => zh`第${number(page)}页，共${number(pages)}页`,
  planned: (made) => zh`编制于${fullDay(made)}`,
  signature: '签字',
  notes: '备注',
};
