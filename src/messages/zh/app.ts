import type { Messages } from '..';
import { number } from '../format';
import { zh } from './words';

export const app: Messages['app'] = {
  name: 'Pourplan',
  home: '首页',
  departments: '工段',
  screens: {
    today: '今天',
    orders: '订单',
    mould: '造型',
    melt: '熔炼',
    treat: '热处理',
    grind: '打磨',
    schedule: '排程',
    compare: '对比',
    floor: '现场',
    shop: '车间',
  },
  madeUp: '虚构示例',
  goTo: (screen) => `前往“${screen}”`,
  save: '保存',
  saved: (name) => zh`已保存${name}。`,
  cancel: '取消',
  close: '关闭',
  delete: '删除',
  deleteNamed: (name) => zh`删除${name}`,
  deleted: (name) => zh`已删除${name}。`,
  undo: '撤销',
  undoLast: '撤销上一步修改',
  redo: '重做',
  undone: (step) => `已撤销：${step}。`,
  redone: (step) => `已重做：${step}。`,
  steps: {
    done: '报工',
    issued: '下达或取样',
    pins: '锁定或移动',
    schedule: '修改排程',
    book: '修改订单',
    shop: '修改车间',
    name: '重命名',
    plans: '修改计划',
  },
  copyOf: (name) => `${name}（副本）`,
  tooLateToUndo: '此后已有其他修改，现在无法撤销。',
  tryAgain: '重试',
  yes: '是',
  no: '否',
  fewer: '减少',
  more: '增加',
  choose: '请选择…',
  notGiven: '未填写',
  nameLabel: '名称',
  showMore: (next, hidden) =>
    next === hidden ? zh`显示其余${number(next)}项` : zh`再显示${number(next)}项（还有${number(hidden)}项）`,
  showAll: '显示全部',
  showFewer: '收起',
  needed: '此项必填。',
  enter: (wanted) => zh`请输入${wanted}。`,
  enterDay: '请输入年、月、日，年份为四位数。',
  nameTaken: (name) => `“${name}”已被使用，请换一个名称。`,
  newVersion: 'Pourplan 有新版本。',
  update: '更新',
  updating: '所有搜索结束后即开始更新…',
  noSimd:
    '此浏览器不支持 WebAssembly SIMD 或其计算结果有误，无法运行 Pourplan 的计划功能。请使用 Chrome 或 Edge 111、Safari 17、Firefox 115 或更高版本，并关闭锁定模式。已保存的数据不受影响。',
  notDrawn: (cause) =>
    `无法显示此页面（${cause}）。订单、车间和报工记录均已保存。如果计划已损坏，请丢弃计划后重新计划。`,
  dropPlans: '丢弃计划',
  notLoaded: '无法加载此页面。您的数据已保存。请检查网络后重新加载。',
  reload: '重新加载',
};

export const units: Messages['units'] = {
  celsius: '°C',
  seconds: '秒',
  days: '天',
  hours: '小时',
  kw: 'kW',
  gasPerHour: 'm³/h',
};

export const store: Messages['store'] = {
  unsaved: (cause) =>
    `浏览器未能保存您的数据（${cause}）。请不要关闭本页，并立即备份；然后允许此网站存储数据，或退出无痕模式。`,
  full: '设备存储空间已满，最近的修改未能保存；之前保存的内容完好。请不要关闭本页，先备份，再删除某个方案或清理空间，然后重试。',
  disconnected:
    '浏览器与存储的连接已中断，最近的修改尚未保存。Pourplan 会继续重试。如果此提示一直不消失，请先备份，再重启浏览器。',
  newerDatabase:
    '本设备上的数据由更新版本的 Pourplan 保存，未作改动，且此版本不会保存任何内容。请联网后重新加载以更新应用。',
  interrupted: {
    save: 'Pourplan 在保存时被关闭。之前保存的内容完好。请检查最后一次修改，如有缺失请重做。',
    search: 'Pourplan 在搜索时被关闭。您的数据和上一个已完成的计划完好。请重新计划。',
  },
  nameless: '已损坏的方案',
  damaged: (name, field) =>
    `“${name}”已损坏（${field}），无法打开。其他方案完好。请在首页从备份恢复，或将其删除。`,
  clashed: (name, copy) => `“${name}”同时在另一个标签页中被修改。数据没有丢失：您的版本已另存为“${copy}”。`,
  newerFormat: (name) => `“${name}”由更新版本的 Pourplan 保存，未作改动。请更新应用后再打开。`,
};
