import type { Messages } from '..';
import { fullDay } from '../format';
import { lineCount, zh } from './words';

export const home: Messages['home'] = {
  promise: '从当天的订单表，到按期交付的计划。',
  ownOrders: '为自己的订单做计划',
  ownOrdersHint: '只需一份含材质、数量和重量的 Excel 或 CSV 文件。也可以把文件拖到这里。',
  open: '打开表格',
  template: '下载空白模板',
  tryDemo: '试用虚构的铸造厂',
  demos: {
    jobbing: { name: '单件小批铸钢厂', about: '44 个材质组，小订单多，一台 4 t 炉。' },
    wind: { name: '风电铸铁厂', about: '两台 20 t 炉，重型轮毂需两炉合浇。' },
  },
  scenarios: '我的方案',
  isOpen: '当前方案',
  about: (lines, changed) => zh`${lineCount(lines)} · 修改于${fullDay(changed)}`,
  rename: (name) => zh`重命名${name}`,
  renameTitle: '重命名方案',
  deleteWarning: (lines) => zh`它的${lineCount(lines)}、车间和计划都将从本设备删除。`,
  offlineReady: '可离线使用',
  private: '您的订单只保存在本设备上，不会外传。',
  theme: '外观',
  themes: { device: '自动', light: '浅色', dark: '深色' },
};
