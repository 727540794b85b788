// What headers say in other languages and in trade shorthand, in the words that the field tables use.

/** English words, and what stands for them. Accents are left off, and a space may be any joiner. */
const GLOSSARY: Record<string, string> = {
  // Names
  item: "artikel, articulo, articolo, 商品",
  product: "produkt, produit, producto",
  "item number": "artikelnummer, artikelnr, art nr, art no, materialnummer, teilenummer, p n, cat no",
  code: "codigo",
  reference: "ref, reference, referencia",
  description: "bezeichnung, artikelbezeichnung, beschreibung, designation, libelle, descripcion",
  // Amounts
  quantity: "menge, anzahl, quantite, qte, cantidad, quantita, quantidade, aantal, 数量",
  units: "stuck, stk, unite, unites, unitaire, unidad, unidades, unitario",
  demand: "bedarf, nachfrage, verbrauch, demande, consommation, demanda, consumo, sales velocity, run rate, issues",
  sales: "absatz, vente, ventes, venta, ventas",
  sold: "verkauft, verkaufte, vendu, vendue, vendus, vendues, vendida, vendidas, vendidos",
  "annual demand": "jahresbedarf, jahresverbrauch, jahresabsatz, eau",
  "monthly demand": "monatsbedarf, monatsverbrauch, monatsabsatz",
  "weekly demand": "wochenbedarf, wochenverbrauch, wochenabsatz",
  "daily demand": "tagesbedarf, tagesverbrauch, tagesabsatz",
  mean: "mittelwert, moyen, moyenne, medio, promedio",
  "mean demand": "demanda media, venta media, ventas medias",
  sd: "standardabweichung, ecart type, desviacion estandar, desviacion tipica, σ",
  stock: "bestand, lagerbestand, existencias, inventario, stock actuel, stock actual",
  "stock quantity": "qoh",
  available: "avail, verfugbar, disponible, disponibles",
  reserved: "reserviert, reserve, reservado, rsvd",
  received: "recd, rcvd, recvd, geliefert, recue, recibida, recibido",
  supplier: "lieferant, fournisseur, proveedor, fornitore, leverancier",
  location: "loc, lagerort, lagerplatz, emplacement, ubicacion, almacen",
  "on order": "on po",
  minimum: "minimo, minima, minimale",
  moq: "mindestbestellmenge, min buy, minimum buy",
  "pack size": "vpe, verpackungseinheit, conditionnement, colisage, spq, rounding value, package size, bundle size",
  "pack quantity": "case count, outer qty, packaging qty, packaging quantity, package qty, package quantity",
  pack: "master pack, master case, master carton, outer pack, outer case",
  multiple: "mult, batch multiple, sold in multiples",
  // Money
  cost: "kosten, cout, couts, costo, coste, costos, costes",
  price: "preis, einzelpreis, stuckpreis, prix, precio",
  "selling price": "verkaufspreis, vk preis",
  "unit cost": "einstandspreis, einkaufspreis, ek preis, stuckkosten, moving price",
  purchase: "achat, compra",
  "purchase price": "wholesale price, wholesale cost, trade price",
  order: "bestellung, commande, passation, pedido, place an order, placing an order",
  "order cost":
    "bestellkosten, rustkosten, cost po, po cost, ordering charge, order placement cost, order processing cost",
  reorder: "reordering",
  holding: "stockholding, possession, stockage, mantenimiento, almacenamiento",
  "holding cost": "lagerkosten, lagerhaltungskosten, warehousing cost",
  "holding rate": "lagerkostensatz, lagerhaltungskostensatz, lagerzinssatz",
  rate: "taux, tasa",
  "cost rate": "cost fraction, cost factor",
  revenue: "umsatz, montant, importe",
  "service level": "servicegrad, niveau service, taux service, nivel servicio",
  // Time
  review: "review every, reviewed every",
  "lead time": "lieferzeit, wiederbeschaffungszeit, delai, plazo, lead time calculation",
  "delivery time":
    "replenishment time, procurement time, shipping time, ship time, resupply time, supply time, restock time, transit time, total lead time",
  delivery: "livraison, entrega, deliv",
  time: "tiempo",
  annual: "jahrlich, annuel, annuelle, annuelles, anual, anuales, ttm, ltm, l 12 m",
  monthly: "monatlich, mensuel, mensuelle, mensuelles, mensual, mensuales",
  weekly: "wochentlich, hebdomadaire, hebdomadaires, semanal, semanales",
  daily: "taglich, journaliere, quotidienne, diaria, diarias, diario",
  "2 weeks": "two weeks",
  "3 months": "three months",
  "4 weeks": "four weeks",
  "6 months": "six months, half year, half yearly, semi annual, semiannual",
  "12 months": "twelve months",
};

/** What these mean only as a whole header of a list. A till puts the shop's name after "Current Quantity". */
const WHOLE_HEADERS: [RegExp, string][] = [
  [/^current (quantity|qty)(?!.*\b(order|sold|transit|reserved|committed|value|cost|price)).*$/i, "stock quantity"],
  [/^((qty|quantity|units)[\W_]*)?ordered([\W_]*(qty|quantity|units))?$/i, "on order"],
  [/^outer$/i, "pack size"],
  [/^buy$/i, "purchase price"],
  [/^sell$/i, "selling price"],
  [/^(sl|service)(?=\W*$)/i, "service level"],
  [/^demand deviation/i, "demand sd"],
];

export const spelledOut = (header: string): string =>
  WHOLE_HEADERS.reduce((text, [pattern, meaning]) => text.replace(pattern, meaning), header);

const ENGLISH = new Map(
  Object.entries(GLOSSARY).flatMap(([english, all]) => all.split(", ").map((one) => [one, english.split(" ")])),
);
const LONGEST = 3;
const JOINER = /^(per|de|du|des|del|la|le|par|por|pro|je|und|en)$/;

/** The longest phrase wins. */
export function inEnglish(written: string[]): string[] {
  const words = written.filter((word, at) => at === 0 || at === written.length - 1 || !JOINER.test(word));
  const bare = words.map((word) => word.normalize("NFD").replace(/\p{M}/gu, ""));
  const english: string[] = [];
  for (let at = 0, length: number; at < words.length; at += length) {
    const phrase = () => ENGLISH.get(bare.slice(at, at + length).join(" "));
    for (length = LONGEST; length > 1 && !phrase();) length--;
    english.push(...(phrase() ?? words.slice(at, at + 1)));
  }
  return english;
}
