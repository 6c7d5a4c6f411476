// The English words that the import knows.
import type { Vocabulary } from '../vocabulary';

const NO = '(number|no|id|code|ref|reference)';
const PIECE = '(piece|pc|pcs|unit|each|ea|part|casting|item)';
const EACH = `((per)?${PIECE})`;
const QTY = '(quantity|qty|pieces|pcs)';
const POURED = '(pour|poured|pouring|liquid|liquidmetal)';
const OPEN = '(open|remaining|outstanding|balance|backlog|unshipped)';
const DAY = '(date|day|by|on)';

export const vocabulary: Vocabulary = {
  headings: {
    orderNumber: `order ${NO}`,
    order: 'orders?',
    salesOrder: `(salesorder|so) ${NO}?`,
    salesDocument: `(salesdocument|salesdoc|sddocument|sddoc) ${NO}?`,
    workOrder: `(workorder|worksorder|productionorder|shoporder|job|joborder|wo) ${NO}?`,
    purchaseOrder: `(customerorder|purchaseorder|po|customerpo|contract) ${NO}?`,
    document: `document ${NO}`,
    orderLine: `(order|so)?line (item)? ${NO}?|(salesdocument|salesorder|sd)item`,
    position: 'pos|position',
    part: 'part',
    partName: '(part|casting) name',
    partNumber: `(part|casting) ${NO}|pn`,
    product: `(article|product|casting) (name|${NO})?`,
    description: '(part|item|product|material)? description|itemname|productvariant',
    itemNumber: `item ${NO}?|material ${NO}`,
    drawing: `(pattern|drawing) ${NO}?`,
    customerName: 'customer name',
    customer: 'customer',
    buyer: 'client(name)?|buyer|soldto(party)?|(sell|sold)to (customer|party)? name',
    customerNumber: `customer ${NO}|selltocustomer ${NO}?`,
    alloy: 'alloy',
    alloyGrade:
      '(alloy|material|metal|steel|iron|cast) (grade|spec|specification|type)|alloyname|(basic|base|casting) material',
    alloyNumber: `alloy ${NO}|metal`,
    grade: 'grade',
    material: 'material',
    openQuantity: `${OPEN} (order)? ${QTY}|${QTY} (${OPEN}|due|left|to(make|cast|pour|go))|balancedue|(pending|undelivered|unfulfilled|backorder(ed)?|residual) ${QTY}|${QTY} (pending|backordered|(still|left|remaining)?to(be)?deliver(ed)?)|(still|left|remaining|balance)?to(be)?deliver(ed)? ${QTY}?|(left|remaining|balance)toship|${OPEN} delivery ${QTY}|deliverremainder`,
    toShip: `${QTY} toship`,
    quantity: 'quantity|qty',
    orderedQuantity: `(order|ordered) ${QTY}|${QTY} (ordered|order|ord)|ordered|orderquantityitem`,
    pieces: `(numberof)?(pieces|pcs|castings)|units|count|(required|planned|total) ${QTY}|${QTY} (required|reqd)`,
    open: 'open|remaining|outstanding',
    castingWeight: `(casting|cast|rough|ascast) weight ${EACH}?|weight (per|of)? casting`,
    pieceWeight: `(net)? ${PIECE} (net)? weight|(net)? weight ${EACH}`,
    netWeight: 'net weight|weight net|finished weight',
    weight: 'weight',
    openWeight: `${OPEN} weight|weight ${OPEN}`,
    totalWeight: `(total|line|order|extended|ext) (net|casting|line|order)? weight|(net|casting)? weight total|tonnage|weight (of|for)? (all ${PIECE}s?|all)|weight (per|of|for)? (whole)? (line|order|lot) (total)?`,
    pouredWeight: `${PIECE}? ${POURED} weight ${EACH}?|weight (to)? ${POURED}|weight (with|incl|including) (gates|gating|risers).*`,
    grossWeight: `gross weight ${EACH}?|weight gross`,
    totalPouredWeight: `total ${POURED} weight|${POURED} weight (total|all ${PIECE}s?|per (line|order|lot))`,
    dueDate: `(date)? due ${DAY}?`,
    promisedDate: `(confirmed|promised?) (delivery|ship)? ${DAY}?|datepromised`,
    deliveryDate: `(delivery|deliver|del) (due)? ${DAY}|dateofdelivery`,
    shippingDate: `(ship|shipping|dispatch|despatch) ${DAY}|deadline|shipment ${DAY}`,
    plannedDate: `(planned|scheduled) (delivery|shipment|ship|shipping) ${DAY}|(goodsissue|commitment|scheduleline) date`,
    requestedDate: `(required|requested|request|req|reqd|need|needed|target) (delivery|ship)? ${DAY}|date(required|requested|needed)|(required|requested)?delivery|(customer|order|line) (due|delivery|required|requested|request|req) ${DAY}?|firstdeliverydate`,
    expectedDate: '(expected|scheduled) (delivery)? date',
    dueWeek: '(due|delivery|ship) (week|cw)|week due',
    week: '(calendar)?week|cw',
    credit: '(customer)? credit (grade|rating|class|level)?',
    pouringTemperature: '(pour|pouring|casting) temperature|temperature pour(ing)?',
    flask: '(flask|mou?ldingbox) (type|size)?|boxsize',
    flasksPerPiece: `flasks? ${EACH}`,
    mouldsPerDay: 'mou?lds (per|a)? day|dailymou?lds',
    piecesPerMould:
      '(castings|pieces|pcs|parts|cavities|impressions) (per|a)? (mou?ld|box|flask)|(numberof|numberof mou?ld|mou?ld)? (cavities|impressions)|cavitycount',
    earliestStart: `earliest (mou?lding|start|pour|pouring|casting) ${DAY}?|pattern (ready|available|due) ${DAY}?|patterndate|(mou?ld|pour|start) notbefore`,
    earliest: 'earliest (date|day)?|notbefore',
    scrapAllowance: '(scrap|reject) (allowance|factor) (in)? (percent)?|overpour (percent)?',
    scrapRate: 'scrap (in)? percent(age)?|percent scrap|scraprate (percent)?',
    shipsWhole: 'ships? (whole|complete|together)|(complete|full) (delivery|shipment)|delivercomplete',
    cooling: '(cooling|quench) (method|medium|type)?',
    soakTemperature: '(soak|soaking|holding|heattreat|heattreatment) temperature',
    finish: '(surface)? finish(ing)? (class|grade)?',
    pickling: 'pickl(ing|e|ed) (required)?',
    stage: '(route|current|next)? stage',
    mouldingHoursEach: `(mou?lding) (hours|hrs) ${EACH}`,
    mouldingHours: '(mou?lding) (hours|hrs)',
    shakeoutHoursEach: `(shakeout|knockout) (hours|hrs) ${EACH}`,
    shakeoutHours: '(shakeout|knockout) (hours|hrs)',
    grindingHoursEach: `(grinding|fettling) (hours|hrs) ${EACH}`,
    grindingHours: '(grinding|fettling) (hours|hrs)',
    cuttingHoursEach: `(cutting) (hours|hrs) ${EACH}`,
    cuttingHours: '(cutting) (hours|hrs)',
    blastingHoursEach: `((shot)?blasting) (hours|hrs) ${EACH}`,
    blastingHours: '((shot)?blasting) (hours|hrs)',
  },
  words: {
    maybeOpen:
      '.*(open|remain|outstand|pending|balance|backlog|backorder|left|undeliv|unship|todeliver|toship).*',
    status:
      '(order|line|item|document|delivery|overall|rejection|so)? (status|state)|overall (delivery|processing) status',
    endedFlag:
      '(is|line)? (closed|cancell?ed|deleted|void)|completely (shipped|delivered)|delivery completed|reason for rejection|rejection reason|deletion (flag|indicator)',
    delivered:
      '(quantity|qty|pieces|pcs)? (already)? (delivered|shipped|dispatched|despatched) (quantity|qty)?',
    factor:
      '(uom)? conversion factor|(qty|quantity|pieces|pcs) per (unit of measure|uom|box|pack|carton)|pack size',
    unit: 'units? (of measure (code)?)?|uo?m',
    quantityUnit: '(qty|quantity|order|sales) (unit|uom)|su',
    weightUnit: 'weight (unit|uom) (of measure)?|(unit|uom) (of)? weight|wun',
    otherDate:
      '.*(order|document|doc|posting|invoice|entry|creation|pricing|transaction|po|so|print|billing) date|date (of)? (order(ed)?|created|entered|received)|(created|changed|ordered|entered|received|updated|modified) (on|at|date)?',
    telling: '.*(quantity|qty|weight|status|hold|blocked|cancel|alloy|priority|urgent).*',
    cancelled:
      '(order)? cancell?ed|cancel|void(ed)?|deleted|(fully|completely|everything)? rejected|withdrawn',
    closed:
      '(short)? closed|completed?|finished|done|(fully|completely)? (delivered|shipped|processed)|fulfilled|to bill',
    live: 'open|active|not.*',
    ditto: 'ditto|do|same as above|as above',
    pieces: 'pcs?|pce|pieces?|ea|each|nos|x|units?',
    packs:
      'box(es)?|bx|pairs?|prs?|dozens?|doz|dzn?|packs?|pk|pac|packets?|cartons?|ctn|car|cases?|cs|crates?|pallets?|pal|sets?|kits?|bags?|bundles?',
    yes: 'yes|y|true',
    no: 'no|n|false|none',
    week: 'cw|wk|week|w',
  },
  total: '(?:(?:grand|sub|page)[ -]?)?totals?|sum|(?:carried|brought) forward',
  months:
    'jan(uary?)? feb(ruary?)? mar(ch)? apr(il)? may june? july? aug(ust)? sep(t|tember)? oct(ober)? nov(ember)? dec(ember)?',
};
