// The Spanish words that the import knows.
import type { Vocabulary } from '../vocabulary';

const DE = '(de|del|dela)?';
const NO = '(n|number|numero|nro|codigo|cod)';
const QTY = '(cantidad|cant|ctd|piezas|unidades|uds)';

export const vocabulary: Vocabulary = {
  dayFirst: true,
  headings: {
    orderNumber: `${NO} ${DE} (pedido|orden)|pedido ${NO}|referencia ${DE} (pedido|orden)`,
    order: 'pedido|orden',
    salesOrder: `(pedido|orden) ${DE} ventas?`,
    salesDocument: `documento ${DE} ventas?`,
    orderLine: `${NO}? ${DE} línea`,
    position: 'posición',
    part: 'pieza',
    product: `${NO}? ${DE} (producto|artículo)`,
    description: 'descripción|denominación',
    drawing: 'plano|modelo',
    customer: `(nombre)? ${DE} cliente`,
    alloy: 'aleación',
    alloyGrade: `calidad ${DE} material|material(base|básico)`,
    grade: 'calidad',
    openQuantity: `${QTY} (pendientes?|pdte|restantes?|abierta|(pendiente)?(por|a|de)(entregar|entrega|servir))|pendiente ${DE} (entregar?|servir)`,
    quantity: 'cantidad|cant|ctd',
    orderedQuantity: `${QTY} (pedidas?|solicitadas?|${DE} pedido)`,
    pieces: 'piezas|unidades|uds',
    open: 'pendiente',
    pieceWeight: 'peso (neto)? (unitario|unit|(por|de|dela)?(pieza|unidad|ud|pza))',
    netWeight: 'peso neto',
    weight: 'peso',
    totalWeight: 'peso (neto)? total',
    pouredWeight: `peso ${DE} (colada|colado|vaciado)`,
    grossWeight: 'peso bruto',
    deliveryDate: `(fecha|plazo|f) ${DE} entrega`,
    shippingDate: `fecha ${DE} (envío|expedición|vencimiento)|plazo`,
    plannedDate: `fecha ${DE} (entrega|envío) (prevista|planificada|planeada)`,
    requestedDate: `entrega|fecha (${DE} entrega)? (requerida|solicitada)`,
    pouringTemperature: `(temperatura|temperature) ${DE} colada`,
  },
  words: {
    maybeOpen: '.*(pendiente|saldo|falta).*',
    status: '(estado|situación|estatus) (del?)? (pedido|línea|entrega)?',
    endedFlag: 'anulado|cancelado|cerrado|motivo de rechazo',
    delivered: '(cantidad|cant)? (entregad|enviad|servid)[oa]',
    factor: 'factor de conversión|(unidades|piezas) por caja',
    unit: 'unidad (de medida)?|udm',
    weightUnit: 'unidad de peso',
    otherDate: 'fecha (del?)? (pedido|orden|documento|creación|factura)',
    telling: '.*(cantidad|peso|pendiente).*',
    cancelled: '(cancelad|anulad|rechazad)[oa]',
    closed: '(cerrad|entregad|completad|servid|finalizad|terminad)[oa]',
    live: 'abiert[oa]',
    ditto: 'ídem|íd',
    pieces: 'uds?|un|und|unidad(es)?|pzas?|piezas?',
    packs: 'cajas?|par(es)?|docenas?|juegos?|paquetes?|palés?',
    yes: 'sí',
    week: 'semana|sem|s',
  },
  total: 'suma|total general',
  months:
    'ene(ro)? febrero marzo abr(il)? mayo junio julio ago(sto)? septiembre octubre noviembre dic(iembre)?',
};
