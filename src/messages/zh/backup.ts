import type { Messages } from '..';
import { fullDay, momentText, number, quoted } from '../format';
import { dayCount, zh } from './words';

export const backup: Messages['backup'] = {
  title: '保护您的数据',
  onlyHere: '您的数据只保存在此浏览器中。',
  storage: {
    kept: '浏览器已同意长期保留。',
    refused: '浏览器未同意长期保留您的数据，空间不足时可能将其清除。请备份。',
    notInstalled:
      'Pourplan 尚未安装，而 Safari 会清除一周未使用的网站的数据。请在浏览器菜单中选择“添加到主屏幕”或“安装”；若安装后没有数据，请在其中恢复备份。',
  },
  last: (day) => zh`上次全部备份：${fullDay(day)}。`,
  never: '尚未全部备份。',
  overdue: (name, days) => zh`${quoted(name)}已有${dayCount(days)}未备份。`,
  later: '稍后',
  backUp: '备份',
  all: '全部备份',
  send: '发送或备份',
  sendNamed: (name) => zh`发送或备份${name}`,
  aboutAll: (scenarios) =>
    zh`一个文件包含${number(scenarios)}个方案的订单、车间、计划和报工记录。请保存到另一台设备上。`,
  aboutOne:
    '一个文件包含订单、车间、计划和报工记录。在现场平板上恢复即可下达计划；再发回来即可合并现场的报工记录。',
  preparing: '正在准备文件…',
  share: '分享…',
  download: '下载',
  file: (day) => `备份 ${day}`,
  notShared: (cause) => `无法分享文件（${cause}）。请改为下载。`,

  restore: '恢复备份',
  reading: '正在检查文件…',
  from: (day) => zh`此备份制作于${fullDay(day)}。`,
  notYet: '点击“恢复”之前不会有任何改动。',
  apply: '恢复',
  alreadyHere: '本设备上已有完全相同的方案。',
  states: {
    here: (theirs, ours) =>
      zh`本设备上也有此方案，修改于${momentText(ours)}；文件中的方案修改于${momentText(theirs)}。`,
    damaged: '本设备上的此方案已损坏。',
    newer: '本设备上的此方案来自更新版本的 Pourplan。',
  },
  ways: {
    add: () => '添加',
    merge: (added, takenBack) =>
      zh`将其报工记录合并到本机方案：新增${number(added)}条${takenBack > 0 ? zh`，撤回${number(takenBack)}条` : ''}`,
    update: (added) =>
      added > 0 ? zh`替换本机方案，并保留本机的${number(added)}条报工记录` : '替换本机方案',
    replace: () => '完全替换本机方案，丢弃仅本机才有的内容',
    copy: () => '两个都保留',
    skip: () => '跳过',
  },
  doubled: (records) => zh`有${number(records)}个炉次或炉批在两台设备上都已报工，只计一次。`,
  surplus: (records) =>
    zh`有${number(records)}条报工记录的件数多于仍在等待的件数。多出的件数只记入历史记录。`,
  stuck: (records) =>
    zh`有${number(records)}条报工记录已在一台设备上撤回，但铸件已进入后续工序，因此予以保留。请在“订单”中核对该订单行。`,
  restored: (scenarios) => zh`已恢复${number(scenarios)}个方案。`,

  faults: {
    otherFile: '这不是 Pourplan 的备份。请选择由“全部备份”或“发送或备份”生成的文件。',
    shopFile: '这是车间文件，不是备份。请在“车间”中载入。',
    cutShort: '此备份不完整或已损坏。请重新复制或发送，或选择更早的备份。',
    empty: '此备份中没有方案。请选择其他备份。',
    tooLarge: (megabytes, most) =>
      zh`此文件有${number(megabytes)} MB，而备份最大为${number(most)} MB。请逐个备份方案。`,
    newer: (version, known) =>
      zh`此备份的格式为${version}，而此版本的 Pourplan 最高只能读取${known}。请先更新应用再恢复。`,
    damaged: (name, field) => zh`此备份中的${quoted(name)}在${field}处已损坏，无法恢复。请使用更早的备份。`,
    changed: (name) =>
      zh`此备份中的${quoted(name)}在写入后被改动过，无法恢复。请重新复制文件，或使用更早的备份。`,
  },
};
