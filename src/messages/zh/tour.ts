import type { Messages } from '..';
import { number } from '../format';

export const tour: Messages['tour'] = {
  name: '导览',
  start: '快速导览',
  place: (step, steps) => `${number(step)} / ${number(steps)}`,
  next: '下一步',
  back: '上一步',
  skip: '跳过导览',
  finish: '完成',
  away: '请随意查看，导览会停在这一步等您。',
  resume: '返回导览',
  scenarios: { demo: '导览：铸钢厂', whatIf: '导览：增加第二台炉' },
  steps: {
    today: {
      title: '一眼看清今天',
      text: '一家虚构铸钢厂的完整计划：哪些会延期、为什么，以及今天的工作。您的订单从表格导入，只保存在本设备上。',
    },
    melt: {
      title: '未来几周的每个炉次',
      text: '每个色条是一个炉次，排法使延期的订单行尽量少。点某一天可查看炉次卡。每个延期的订单行都有原因和对策。',
    },
    treat: {
      title: '让热处理炉装得更满',
      text: '冷却方式相同、保温温度相近的铸件拼成一个炉批，急件优先。',
    },
    grind: {
      title: '打磨任务公平分配',
      text: '每根横条是一名打磨工的任务，按工作量和技能分配。有人缺勤时，点一下即可重新分配。',
    },
    schedule: {
      title: '要快、要准时，还是要省钱？',
      text: '每个点是一份全车间的排程，没有哪一份样样最好。点选一份，下方就是它的甘特图。',
    },
    change: {
      title: '如果有第二台炉呢？',
      text: '导览已在副本中加了一台炉并重新计划。请看延期少了多少、哪些日期有变。原方案保持不变。',
    },
    compare: {
      title: '第二台炉带来了什么',
      text: '两个方案各计划多次，以排除偶然因素。先看交货，再看成本，下方是日期有变的订单。',
    },
  },
};
