import type { Messages } from '..';
import { allOf, briefDay, duration, number } from '../format';
import { zh } from './words';

const mouldCount = (moulds: number): string => `${number(moulds)} 个铸型`;

export const mould: Messages['mould'] = {
  none: '没有等待造型的铸件。',
  noneThatDay: '当天没有要开始的造型工作。',
  moulds: mouldCount,
  flasks: ({ type, count }) => zh`${number(count)}个${type}砂箱`,
  summary: (moulds, hours) => `${mouldCount(moulds)} · ${duration(hours)}`,
  heats: (heats) => zh`炉次${allOf(heats.map((heat) => number(heat)))}`,
  pouredOn: (days) => zh`${allOf(days.map((day) => briefDay(day)))}浇注`,
  listOf: (place) => zh`${place}的清单`,
  handout: {
    file: (day) => `造型计划 ${day}`,
    aboutPaper: '屏幕上这一天的造型卡，每条造型线一张，可逐项勾选。',
    aboutFile: '工作簿包含各天的清单和汇总；CSV 只包含清单。',
  },
  sheet: '清单',
  columns: {
    place: '造型线',
    moulds: '铸型数',
    flasks: '砂箱数',
    heat: '炉次',
    pourDay: '浇注日',
  },
};
