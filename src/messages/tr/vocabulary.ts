// The Turkish words that the import knows.
import type { Vocabulary } from '../vocabulary';

const NO = '(number|numarası|kodu)';
const QTY = '(miktarı?|adet|adedi)';

export const vocabulary: Vocabulary = {
  dayFirst: true,
  decimal: 'comma',
  headings: {
    orderNumber: `sipariş ${NO}`,
    order: 'sipariş',
    salesDocument: 'satış belgesi',
    workOrder: `iş emri ${NO}?`,
    orderLine: `(satır|kalem) ${NO}`,
    part: 'parça (adı)?',
    product: `(ürün|stok) (adı|${NO})|ürün|(parça|malzeme) ${NO}`,
    description: 'tanım|açıklama',
    customer: 'müşteri (adı)?|cari (adı|ünvanı?)',
    alloy: 'alaşım',
    alloyGrade: 'malzeme (cinsi|kalitesi)',
    grade: 'kalite',
    material: 'malzeme',
    openQuantity: `(kalan|açık|bekleyen|bakiye|teslim edilecek) (sipariş)? ${QTY}`,
    quantity: 'miktar|adet',
    orderedQuantity: `sipariş ${QTY}`,
    open: 'kalan|bakiye',
    pieceWeight: '(birim|parça|döküm) (net)? ağırlı(k|ğı)',
    netWeight: 'net ağırlık',
    weight: 'ağırlık',
    totalWeight: 'toplam (net)? ağırlık',
    grossWeight: 'brüt ağırlık',
    deliveryDate: '(teslim|teslimat|termin) tarihi',
    shippingDate: '(sevk|sevkiyat) tarihi',
    pouringTemperature: 'döküm sıcaklığı',
  },
  words: {
    status: '(sipariş|satır|teslimat)? durumu?',
    endedFlag: 'iptal|kapalı',
    delivered: '(teslim|sevk) edilen (miktar|adet)?',
    factor: 'çevrim katsayısı|koli içi (adet|adedi)',
    unit: '(ölçü)? birimi?',
    weightUnit: 'ağırlık birimi',
    otherDate: '(sipariş|belge|kayıt|fatura) tarihi',
    telling: '.*(miktar|ağırlı).*',
    cancelled: 'iptal (edildi)?|reddedildi',
    closed: 'kapalı|kapandı|kapatıldı|tamamlandı|(teslim|sevk) edildi',
    live: 'açık',
    ditto: 'aynı',
    pieces: 'ad|adet',
    packs: 'koli|kutu|çift|düzine|takım|paket',
    yes: 'evet',
    no: 'hayır',
    week: 'hafta',
  },
  total: '(?:ara |genel )?toplam',
  months:
    'oca(k)? şub(at)? mart nis(an)? mayıs haz(iran)? tem(muz)? ağu(stos)? eyl(ül)? eki(m)? kas(ım)? ara(lık)?',
};
