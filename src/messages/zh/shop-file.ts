import type { Messages } from '..';
import { kg, number, quoted } from '../format';
import { zh } from './words';

export const shopFile: Messages['shopFile'] = {
  save: '保存为文件',
  load: '载入车间文件',
  loaded: (newFamilies) =>
    `车间已载入。${newFamilies > 0 ? zh`其中缺少本订单表的${number(newFamilies)}种材质，已各自单独成组。` : ''}`,
  notLoaded: (file, fault) =>
    zh`未能载入${quoted(file)}，车间没有改动。请选择用“保存为文件”生成的文件。${fault}`,
  tooLarge: (megabytes) => zh`它超过${megabytes} MB，不是车间文件。`,
  otherFormat: (format) => `这不是 Pourplan 的车间文件：其 "format" 必须是 "${format}"。`,
  newer: (version, known) =>
    zh`车间文件的版本是${version}，而当前的 Pourplan 最高只能读取版本${known}。请更新 Pourplan。`,
  workingDays: '至少含一天的列表，取值从 1（星期一）到 7（星期日）',
  weights: '总和为 1 的三个权重',
  minimumOverCapacity: (furnace, minKg, capacityKg) =>
    zh`熔炼炉${quoted(furnace)}的 minKg 为${kg(minKg)}，超过了 capacityKg 的${kg(capacityKg)}。请更正其中一项。`,
  unknownFamily: (furnace, family) =>
    zh`熔炼炉${quoted(furnace)}设有材质组${quoted(family)}的容量，但车间没有这个材质组。请添加该组，或更正名称。`,
  week: '从周一起的七个数，沿用车间 rounds 的日子填 null',
  unknownLastFamily: (furnace, family) =>
    zh`熔炼炉${quoted(furnace)}的 lastFamily 是${quoted(family)}，但车间没有这个材质组。请添加该材质组，或更正名称。`,
  unknownGroup: (field, group) =>
    zh`${field} 提到类别${quoted(group)}，但没有材质组属于它。请为某个材质组填写该 group，或更正名称。`,
  twoFamilies: (alloy, first, second) =>
    zh`材质${quoted(alloy)}同时属于材质组${quoted(first)}和${quoted(second)}。请只保留一处。`,
  flaskTwice: (type) => zh`砂箱类型${quoted(type)}重复出现。请只保留一项。`,
};
