import type { Messages } from '..';

const STEP_HOURS = '用于排程。留空则按重量推算。';
const WEIGHT = '两种重量至少填一种';

export const template: Messages['template'] = {
  headings: { column: '列名', needed: '是否必填', meaning: '填写内容' },
  needed: { alloy: '必填', quantity: '必填', pieceKg: WEIGHT, pouredKg: WEIGHT },
  meanings: {
    id: '贵厂的订单号，如 00731。可以重复。',
    line: '该行在订单中的序号。',
    part: '铸件的名称或编号。',
    customer: '订货单位。',
    alloy: '材质牌号，如 ZG230-450 或 CF8M。',
    quantity: '要生产的件数，填整数。',
    pieceKg: '一件铸件的重量，不含浇冒口。',
    pouredKg: '一件铸件连同浇冒口的重量。留空则按材质组的工艺出品率推算。',
    due: '日期，如 2027-03-15。',
    credit: '客户的信用等级，从 A（最高）到 E。',
    pourC: '显示在炉次卡上。',
    flask: '砂箱类型，与“车间”中的名称一致。',
    flasksPerPiece: '一件铸件占用的砂箱数。留空则为 1。',
    mouldsPerDay: '此订单行每天最多能造多少型。',
    piecesPerMould: '留空则为 1。填写后，单件砂箱数按每型计。',
    earliest: '日期。此前不造型，例如模具尚未就绪。',
    scrapPercent: '多浇的备件，按数量的百分比计。留空则用车间的数值。',
    shipsWhole: '是或否。任一行填“是”，即对同一订单号的所有行有效。',
    cooling: '热处理后的冷却方式：空冷、炉冷、油冷、水冷，或自定义的方式。',
    soakC: '热处理的保温温度。',
    finish: 'A、B、C 或 D。',
    pickling: '是或否。',
    stage: '正在等待的工序，如造型或打磨。已过熔炼工序的订单行不再浇注。',
    mouldingHours: STEP_HOURS,
    shakeoutHours: STEP_HOURS,
    grindingHours: STEP_HOURS,
    cuttingHours: STEP_HOURS,
    blastingHours: STEP_HOURS,
  },
};
