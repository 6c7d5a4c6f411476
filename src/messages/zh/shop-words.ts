// The Chinese words that plans and the floor know.
import type { ShopWords } from '../shop-words';

export const shopWords: ShopWords = {
  stages: {
    moulding: '造型, 制芯, 未开始',
    melting: '熔炼, 熔化, 浇注, 浇铸, 熔炼浇注, 已造型',
    shakeout: '落砂, 开箱, 打箱, 清砂, 冷却, 已浇注',
    grinding: '打磨, 修磨, 清理, 精整',
    cutting: '切割, 气割, 切冒口',
    blasting: '抛丸, 喷丸, 喷砂',
    treatment: '热处理, 退火, 正火, 回火, 淬火',
    done: '完成, 已完成, 完工, 入库, 已入库, 发货, 已发货, 机加工',
  },
  waitingFor: '等待, 待',
  cooling: {
    air: '空冷|空气(冷却)?',
    furnace: '随?炉冷却?',
    oil: '油(冷却?|淬)?',
    water: '水(冷却?|淬)?',
  },
  noTreatment: '无|否|不需要|铸态|不热处理',
  average: '平均值?',
};
