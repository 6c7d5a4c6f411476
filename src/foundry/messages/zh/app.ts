import type { Messages } from '..';
import { number } from '../format';
import { zh } from './words';

export const app: Messages['app'] = {
  name: 'Pourplan',
  home: '首页',
  screens: {
    orders: '订单',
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
    issued: '下达计划',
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
    `浏览器未能保存您的数据（${cause}）。请不要关闭本页，清理存储空间或退出无痕模式后重试。`,
  clashed: (name, copy) => `“${name}”同时在另一个标签页中被修改。数据没有丢失：您的版本已另存为“${copy}”。`,
  newerFormat: (name) => `“${name}”由更新版本的 Pourplan 保存，未作改动。请更新应用后再打开。`,
};
