// The Portuguese words that the import knows. Those that it shares with Spanish stand there.
import type { Vocabulary } from '../vocabulary';

const DE = '(de|do|da)?';
const NO = '(n|number|numero|codigo|cod)';
const QTY = '(quantidade|quantity|qtde?|qt)';

export const vocabulary: Vocabulary = {
  dayFirst: true,
  decimal: 'comma',
  headings: {
    orderNumber: `${NO} ${DE} (encomenda|ordem|pedido)`,
    order: 'encomenda|ordem',
    salesOrder: `(pedido|ordem) ${DE} vendas?`,
    orderLine: `${NO}? ${DE} linha`,
    part: 'peça',
    product: `${NO}? ${DE} (produto|artigo)`,
    description: 'descrição|designação',
    customer: `nome ${DE} cliente`,
    alloy: 'liga',
    openQuantity: `${QTY} (pendente|restante|emaberto|(a|por)entregar)|saldo (a entregar|${DE} pedido)`,
    quantity: 'quantidade|qtde?',
    orderedQuantity: `${QTY} (pedida|encomendada|solicitada)`,
    pieces: 'peças',
    open: 'saldo|pendente',
    pieceWeight: 'peso (líquido)? (por|da)? peça|peso líquido unitário',
    netWeight: 'peso líquido',
    totalWeight: 'peso líquido total',
    pouredWeight: `peso ${DE} (vazamento|vazado)`,
    deliveryDate: `(data|date|prazo) ${DE} entrega`,
    shippingDate: `data ${DE} (envio|expedição|embarque)|prazo`,
    plannedDate: `previsão ${DE} entrega|data ${DE} entrega prevista`,
    pouringTemperature: `(temperatura|temperature) ${DE} vazamento`,
  },
  words: {
    maybeOpen: '.*(pendente|aberto).*',
    status: 'situação (d[oa] (pedido|encomenda))?|status do pedido',
    delivered: '(quantidade|qtde?)? entregue',
    factor: 'fator de conversão',
    unit: 'unidade (de medida)?',
    weightUnit: 'unidade de peso',
    otherDate: 'data (d[eoa])? (pedido|encomenda|emissão|criação)|emissão',
    telling: '.*(quantidade|qtd).*',
    cancelled: 'estornad[oa]',
    closed: '(fechad|encerrad|concluíd|atendid)[oa]|entregue',
    live: '(em)? abert[oa]',
    pieces: 'unid|unidades?|peças?|pçs?',
    packs: 'caixas?|cx|dúzias?|jogos?|conjuntos?|pacotes?',
    yes: 'sim',
    no: 'não',
  },
  total: 'soma|total geral',
  months: 'janeiro fev(ereiro)? março abril maio junho julho agosto set(embro)? out(ubro)? novembro dezembro',
  phrases: { inHeading: 'em', ofMonth: 'de' },
};
