// The headings of each field in English, German and Chinese, as patterns for a heading's key (headings.ts):
// lower case, without spaces, punctuation or units, and with umlauts and common abbreviations written out.
import type { OrderField } from '../reading';

export type Language = 'en' | 'de' | 'zh';

export interface Traits {
  /** It counts what is still to be made, not what was ordered. */
  open?: true;
  /** The weight of all pieces of the line. */
  total?: true;
  /** Other firms mean something else by it, so the user is told how it was taken. */
  vague?: true;
  /** Bare numbers under it are calendar weeks. */
  weeks?: true;
  /** Over single letters from A to E, it is a class and no alloy. */
  orClass?: true;
}

/** Names that are equally sure. `|` parts alternatives, and spaces are only for the eye. */
export type Names = Partial<Record<Language, string>> & Traits;

const NO = '(number|no|id|code|ref|reference)';
const NR = '(number|nummer|nr)';
const PIECE = '(piece|pc|pcs|unit|each|ea|part|casting|item)';
const EACH = `((per)?${PIECE})`;
const QTY = '(quantity|qty|pieces|pcs)';
const STUECK = '(stue?ck|stk|stck|st|teil)';
const JE = `((je|pro)?${STUECK})`;
const MENGE = '(menge|stue?ckzahl|anzahl)';
const GIESS = '(giess|abguss|abgiess|fluessig|einguss)';
const POURED = '(pour|poured|pouring|liquid|liquidmetal)';
const OPEN = '(open|remaining|outstanding|balance|backlog|unshipped)';
const DAY = '(date|day|by|on)';
const TAG = '(termin|datum)';

/** Only headings that say hours: a bare "time" may be in minutes. */
function stepHours(en: string, de: string, zh: string): Names[] {
  return [
    { en: `(${en}) (hours|hrs) ${EACH}`, de: `(${de})stunden ${JE}`, zh: `单件${zh}工时` },
    { en: `(${en}) (hours|hrs)`, de: `(${de})stunden`, zh: `${zh}工时`, vague: true },
  ];
}

/** Where a file has several columns for one field, the one that is listed first is read. */
export const NAMES: Record<OrderField, Names[]> = {
  id: [
    { en: `order ${NO}`, de: `auftrags? ${NR}`, zh: '订单(号|编号|号码|编码)' },
    { en: 'orders?', de: 'auftrag', zh: '订单' },
    {
      en: `(salesorder|so|salesdocument|salesdoc) ${NO}?`,
      de: `(kundenauftrags?|verkaufsbeleg|ab) ${NR}?`,
      zh: '销售订?单(号|编号)?',
    },
    {
      en: `(workorder|worksorder|productionorder|shoporder|job|joborder|wo) ${NO}?`,
      de: `(fertigungsauftrags?|betriebsauftrags?|fa) ${NR}?`,
      zh: '(生产订?单|工单|任务单)(号|编号)?',
    },
    {
      en: `(customerorder|purchaseorder|po|customerpo|contract) ${NO}?`,
      de: `(bestell|beleg) ${NR}|bestellung`,
      zh: '合同(号|编号)|单号|单据编?号|订货单?号',
    },
  ],
  line: [
    { en: `(order|so)?line (item)? ${NO}?`, de: `auftragspos(ition)?`, zh: '订单行号?' },
    { en: 'pos|position', de: `(pos|positions?) ${NR}`, zh: '行号|项次|行项目', vague: true },
  ],
  part: [
    { en: 'part', de: 'teil|gussteil', zh: '零件|铸件' },
    { en: '(part|casting) name', de: 'artikel', zh: '(零件|铸件|产品)名称?|品名' },
    {
      en: `(part|casting) ${NO}|pn`,
      de: `(artikel|art|teile?|sach) ${NR}`,
      zh: '(零件|铸件|产品)(号|编号|图号|代号)',
    },
    {
      en: `(article|product|casting) (name|${NO})?`,
      de: '(artikel|teile?)(bezeichnung|name)|bauteil|produkt',
      zh: '(物料|存货)名称|产品',
    },
    {
      en: '(part|item|product|material)? description|itemname',
      de: 'bezeichnung|benennung|(material)?kurztext',
      zh: '名称',
    },
    { en: `item ${NO}?`, zh: '物料(号|编码|编号)|料号' },
    { en: `(pattern|drawing) ${NO}?`, de: `(modell|zeichnungs?) ${NR}?`, zh: '图号' },
  ],
  customer: [
    { en: 'customer name', de: 'kundenname', zh: '客户(名称|名|简称)' },
    { en: 'customer', de: 'kunde', zh: '客户' },
    {
      en: 'client(name)?|buyer|soldto(party)?',
      de: 'auftraggeber|besteller|debitor',
      zh: '(订货|购货|客户)单位|顾客|需方',
    },
    { en: `customer ${NO}`, de: `kunden ${NR}`, zh: '客户(编号|编码|代码)' },
  ],
  alloy: [
    { en: 'alloy', de: 'werkstoff', zh: '材质' },
    {
      en: '(alloy|material|metal|steel|iron|cast) (grade|spec|specification|type)|alloyname',
      de: 'legierung|(guss)?werkstoff(bezeichnung|sorte)?',
      zh: '(材料|材质|合金)?牌号|合金|钢种|钢号|(铸件|产品)材质',
    },
    { en: `alloy ${NO}|metal`, de: `werkstoff ${NR}|materialguete|guete|(eisen|guss|stahl)?sorte` },
    { en: 'grade', de: 'qualitaet', orClass: true },
    { en: 'material', zh: '材料' },
  ],
  quantity: [
    {
      en: `${OPEN} (order)? ${QTY}|${QTY} (${OPEN}|due|left|to(make|cast|pour|go))|balancedue`,
      de: `(offene?|rest) ${MENGE}|(${MENGE}|${STUECK}) (offen|rest)`,
      zh: '(未交货?|未完成?|欠交|剩余|待产|待生产|未发货?)(数量|数|量)',
      open: true,
    },
    { en: 'quantity|qty', de: 'menge', zh: '数量' },
    {
      en: `(order|ordered) ${QTY}|${QTY} (ordered|order|ord)|ordered`,
      de: `(auftrags?|bestell|bestellte) ${MENGE}|${MENGE} bestellt|bestellt`,
      zh: '(订单|订货|订购|合同)(数量|数|量)',
    },
    {
      en: `(numberof)?(pieces|pcs|castings)|units|count|(required|planned|total) ${QTY}|${QTY} (required|reqd)`,
      de: `stue?ckzahl|anzahl|stue?ck|stk|stck|(soll|plan|gesamt|liefer)menge`,
      zh: '件数|(计划|需求|生产|总)数量?',
    },
    { en: 'open|remaining|outstanding', de: 'offen|rest|rueckstand', open: true, vague: true },
  ],
  pieceKg: [
    {
      en: `(casting|cast|rough|ascast) weight ${EACH}?|weight (per|of)? casting`,
      de: `(guss|gussteil|gussstueck|roh|rohteil|rohguss)gewicht ${JE}?`,
      zh: '(铸件|毛坯)(单重|重量|重|净重)',
    },
    {
      en: `(net)? ${PIECE} (net)? weight|(net)? weight ${EACH}`,
      de: `(${STUECK}|einzel|teile)gewicht (netto)?|(netto)?gewicht (${JE}|einzel)`,
      zh: '(产品|零件)?(单重|件重|单件净?重量?|单位重量|每件重量)|重量每?件',
    },
    {
      en: 'net weight|weight net|finished weight',
      de: '(netto|fertig)gewicht|gewichtnetto',
      zh: '净重量?',
      vague: true,
    },
    { en: 'weight', de: 'gewicht|masse', zh: '重量', vague: true },
    {
      en: `${OPEN} weight|weight ${OPEN}`,
      de: '(rest|offenes)gewicht|gewichtoffen',
      zh: '未交重量',
      total: true,
      open: true,
    },
    {
      en: `(total|line|order|extended|ext) (net|casting|line|order)? weight|(net|casting)? weight total|tonnage|weight (of|for)? (all ${PIECE}s?|all)|weight (per|of|for)? (whole)? (line|order|lot) (total)?`,
      de: '(gesamt|positions|auftrags)gewicht|gewicht(gesamt|ges|summe|insgesamt|aller?(teile|stue?cke?)|(je|pro|der)?(pos|position|auftrag|los))',
      zh: '(铸件|订单)?总重量?|合计重量|重量合计',
      total: true,
    },
  ],
  pouredKg: [
    {
      en: `${PIECE}? ${POURED} weight ${EACH}?|weight (to)? ${POURED}|weight (with|incl|including) (gates|gating|risers).*`,
      de: `${GIESS}gewicht ${JE}?|gewicht (${GIESS}|(mit|inkl)(kreislauf|speisern?|anguss).*)`,
      zh: '(单件)?(浇注|浇铸|铁水|钢水|铁液|钢液)单?重量?|[含带]浇冒口重量?',
    },
    {
      en: `gross weight ${EACH}?|weight gross`,
      de: `bruttogewicht ${JE}?|gewichtbrutto`,
      zh: '毛重',
      vague: true,
    },
    {
      en: `total ${POURED} weight|${POURED} weight (total|all ${PIECE}s?|per (line|order|lot))`,
      de: `gesamt${GIESS}gewicht|${GIESS}gewicht(gesamt|aller?teile|(je|pro)(pos|position|auftrag|los))`,
      zh: '浇注总重量?|总浇注重量?',
      total: true,
    },
  ],
  due: [
    { en: `(date)? due ${DAY}?`, de: 'liefertermin', zh: '交货日?期|交期' },
    {
      en: `(confirmed|promised?) (delivery|ship)? ${DAY}?|datepromised`,
      de: `(bestaetigter|best|zugesagter)(liefer)?${TAG}`,
      zh: '(承诺|确认)交期',
    },
    {
      en: `(delivery|deliver|del) (due)? ${DAY}|dateofdelivery`,
      de: 'lief(er)?dat(um)?|lieftermin',
      zh: '交付日期|交[货付]时间',
    },
    {
      en: `(ship|shipping|dispatch|despatch) ${DAY}|deadline`,
      de: `termin|faellig(am|keit|keitsdatum)?|(versand|end|soll)${TAG}`,
      zh: '(发货|出货|到期|截止)日期?|纳期',
    },
    {
      en: `(required|requested|request|req|reqd|need|needed|target) (delivery|ship)? ${DAY}|date(required|requested|needed)|(required|requested)?delivery|(customer|order|line) (due|delivery|required|requested|request|req) ${DAY}?`,
      de: `(kunden)?wunsch(liefer)?${TAG}|(kunden|bedarfs)${TAG}|lieferung(bis|am)?`,
      zh: '(要求|计划|客户|合同|预计)(交期|交货日?期|完成日期)|需求日期',
    },
    {
      en: '(due|delivery|ship) (week|cw)|week due',
      de: '(liefer|liefertermin|termin)(woche|kw)',
      zh: '交货周|交期周',
      weeks: true,
    },
    { en: '(calendar)?week|cw', de: 'kw|kalenderwoche', weeks: true, vague: true },
  ],
  credit: [
    {
      en: '(customer)? credit (grade|rating|class|level)?',
      de: '(kunden)?bonitaet(sklasse|sstufe)?|kreditwuerdigkeit',
      zh: '(客户)?(信用|信誉)(等级|评级|级别)?',
    },
  ],
  pourC: [
    {
      en: '(pour|pouring|casting) temperature|temperature pour(ing)?',
      de: '(giess|abguss)temp(erature?)?',
      zh: '浇[注铸]温度',
    },
  ],
  flask: [
    {
      en: '(flask|mou?ldingbox) (type|size)?|boxsize',
      de: '(form)?kasten(typ|groesse)?',
      zh: '砂箱(类型|型号|规格|尺寸)?',
    },
  ],
  flasksPerPiece: [
    { en: `flasks? ${EACH}`, de: `(form)?kae?sten ${JE}`, zh: '(每件|单件)砂箱数?量?|砂箱数量?' },
  ],
  mouldsPerDay: [
    { en: 'mou?lds (per|a)? day|dailymou?lds', de: 'formen (je|pro)? tag', zh: '(每日|每天|日)造型[数量]*' },
  ],
  piecesPerMould: [
    {
      en: '(castings|pieces|pcs|parts|cavities|impressions) (per|a)? (mou?ld|box|flask)|(numberof|numberof mou?ld|mou?ld)? (cavities|impressions)|cavitycount',
      de: `(gussteile|teile|abguesse|${STUECK}) (je|pro)? (form|kasten|formkasten)|(form|kasten|platten)belegung|kavitaeten|nester`,
      zh: '[每一单][型箱模](件数|铸件数|数量|几件)|型腔数量?|模穴数',
    },
  ],
  // Only names that speak of the start: an earliest delivery is no such day.
  earliest: [
    {
      en: `earliest (mou?lding|start|pour|pouring|casting) ${DAY}?|pattern (ready|available|due) ${DAY}?|patterndate|(mou?ld|pour|start) notbefore`,
      de: `fruehe?ste[rs] ((form|giess|start)(tag|${TAG})|start|beginn|abguss)|modell(${TAG}|(bereit|fertig|verfuegbar)(ab|am)?)|(formen|giessen)ab`,
      zh: '最早(造型|开工|开始|浇注|投产)(日期?|时间)?|(模具|木模|模型)(到位|就绪|完成)(日期?|时间)',
    },
    {
      en: 'earliest (date|day)?|notbefore',
      de: `fruehestens(ab|am)?|fruehe?ste[rs] ${TAG}|nichtvor`,
      zh: '最早日期',
      vague: true,
    },
  ],
  // A bare "Scrap" counts pieces that were lost.
  scrapPercent: [
    {
      en: '(scrap|reject) (allowance|factor) (in)? (percent)?|overpour (percent)?',
      de: 'ausschuss(zuschlag|zugabe|faktor) (in)? (percent|prozent)?',
      zh: '(废品|报废)(余量|裕量|补偿率?) (percent)?|(备品|加投|放量)率 (percent)?',
    },
    {
      en: 'scrap (in)? percent(age)?|percent scrap|scraprate (percent)?',
      de: 'ausschuss (in)? (percent|prozent)|ausschussquote (in)? (percent)?',
      zh: '(废品|报废)率 (percent)?',
      vague: true,
    },
  ],
  shipsWhole: [
    {
      en: 'ships? (whole|complete|together)|(complete|full) (delivery|shipment)|delivercomplete',
      de: '(komplett|gesamt|voll)lieferung|komplettliefern',
      zh: '(是否)?(整单|齐套)(发货|交货|交付|出货)',
    },
  ],
  cooling: [
    {
      en: '(cooling|quench) (method|medium|type)?',
      de: '(ab)?kuehl(ung|art|ungsart|medium)|abschreck(ung|medium)',
      zh: '冷却(方式|方法|介质)?',
    },
  ],
  soakC: [
    {
      en: '(soak|soaking|holding|heattreat|heattreatment) temperature',
      de: '(halte|glueh|waermebehandlungs)temp(erature?)?',
      zh: '(保温|热处理)温度',
    },
  ],
  finish: [
    {
      en: '(surface)? finish(ing)? (class|grade)?',
      de: '(oberflaechen|putz|schleif)(klasse|guete)',
      zh: '(表面|打磨|精整|粗糙度)(质量)?(等级|级别)',
    },
  ],
  pickling: [{ en: 'pickl(ing|e|ed) (required)?', de: 'beizen|beizung|gebeizt', zh: '(是否)?酸洗' }],
  stage: [{ en: '(route|current|next)? stage', de: 'arbeitsgang|fertigungsstufe', zh: '(当前)?工序' }],
  mouldingHours: stepHours('mou?lding', 'form', '造型'),
  shakeoutHours: stepHours('shakeout|knockout', 'auspack', '落砂'),
  grindingHours: stepHours('grinding|fettling', 'schleif|putz', '打磨'),
  cuttingHours: stepHours('cutting', 'trenn|brenn', '切割'),
  blastingHours: stepHours('(shot)?blasting', 'strahl', '抛丸'),
};
