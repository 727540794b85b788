// The one vocabulary of headers, as data. A model's fields bring their own names; these are all the others.

export interface Term {
  role: string;
  /** Names with commas between them. "item|part code|id" stands for each of the four pairs. */
  names: string;
  /** Words that a header may add without changing what it means. */
  idle?: string;
  /** Any words at all may stand before the name, or anywhere around it. */
  open?: "before" | "around";
  /** Headers that have the words, but mean something else. */
  not?: RegExp;
  /** It counts units, so it may name a period but no currency. */
  counts?: boolean;
  /** What its cells must be, where the header alone does not tell. */
  holds?: "numbers" | "dates" | "words" | "flags";
  /** For the item: how surely the header names it. */
  naming?: "code" | "bareCode" | "item" | "goods" | "barcode" | "goodsName" | "name" | "description";
}

const GOODS = "item|part|product|article|material|goods|stock|variant|dish|catalog|catalogue|model";
const CODE = "code|id|number|ref|reference|key|sku";
export const COUNTS = "quantity|unit|count|volume|packs|cases|covers|portions";
const DATES =
  "date|datum|fecha|data|dt|ds|timestamp|datetime|time|period|season|t|when|created|yearmonth|yyyymm|日付|日期";
const DATE_PARTS = "day|tag|week|wk|kw|woche|semaine|month|mo|mth|monat|mois|mes|quarter|qtr|year|yr|jahr";
export const OF_SALES = `${COUNTS} demand net total item product order shipped invoiced delivered issued dispensed billed
  moved line lineitem actual number gross out outward`;

/** From the surest code to the loosest description. */
export const ITEM_TERMS: Term[] = (
  [
    {
      naming: "code",
      names: `sku, ${GOODS} ${CODE}, internal reference, unique id`,
      idle: `${GOODS} ${CODE} our internal seller merchant lineitem custom`,
      not: /^(number|no\.?|#) of\b/i,
    },
    { naming: "bareCode", names: "code|id|ref|reference" },
    { naming: "item", names: "item|part" },
    { naming: "goods", names: "product|article|material|goods|dish, menu|stock item, product service" },
    { naming: "barcode", names: "barcode|upc|ean|gtin|isbn|asin|plu|mpn, bar code", idle: "code number 13 variant" },
    { naming: "goodsName", names: `${GOODS}|sku|lineitem name|title` },
    { naming: "name", names: "name|title" },
    { naming: "description", names: `description, ${GOODS}|sku|short description` },
  ] as const
).map((term) => ({ role: "item", ...term }));

const SUPPLIER: Term = {
  role: "supplier",
  names: "supplier|vendor, bought from",
  idle: "name code id number account preferred primary default main vendor supplier",
};
const UNIT: Term = {
  role: "unit",
  names: "uom|um|unit|einheit, u m, unit measure|measurement",
  idle: "code base stock stocking demand selling order quantity",
  holds: "words",
};
const PLACE: Term = {
  role: "place",
  names: `location|bin|warehouse|whse|wh|site|store|shop|branch|depot|shelf|zone|aisle|rack|plant|sloc|outlet|godown,
    batch|lot|serial|lpn|charge|subinventory, pallet id|number, stock location`,
  idle: "code id number name storage location bin lot serial batch",
};

export const LIST_TERMS: Term[] = [
  {
    role: "preferred",
    names: "preferred|primary|default|main",
    idle: "is flag source supplier vendor",
    holds: "flags",
  },
  { role: "preferred", names: "supplier|vendor|source priority|rank|preference|sequence" },
  SUPPLIER,
  PLACE,
  {
    role: "buying-unit",
    names:
      "purchase|purchasing|purch|buy|buying|order|po|vendor|supplier uom|um|unit, bought|purchased|order as|by, bought",
    idle: "measure code",
    holds: "words",
  },
  UNIT,

  {
    role: "expiry",
    names: "expiry|expiration|expires|exp|bbd|bbe|sled|mhd|verfallsdatum|caducidad, best before, use|sell by",
    open: "around",
    not: /deliv|arriv|receipt/i,
    holds: "dates",
  },
  {
    role: "due",
    names: "eta|due|expected|arrival|arriving, delivery|receipt date, next delivery",
    idle: "date next po order on delivery arrival receipt expected incoming",
    holds: "dates",
  },
  { role: "date", names: "date, snapshot|count|stock|report date, as|snapshot", idle: "at on date", holds: "dates" },
  {
    role: "discontinued",
    names: `discontinued|obsolete|inactive|archived|retired|delisted|disabled|deleted|eol|dnr|nonstock|dropship,
      end life, phase|phased out, non stock|stocked, do not order|reorder, purchasing|purchase blocked, drop ship`,
    idle: "is item product flag date on",
  },
  {
    role: "stocked",
    names: `active|enabled|stocked|stockable|storable|purchasable|reorderable, can be purchased, stock item, stock controlled|managed,
      maintain|track|tracked|manage|keep stock`,
    idle: "is item product flag",
    holds: "flags",
  },
  {
    role: "held",
    names: "quarantined|quarantine|blocked|expired|damaged|recalled, on hold",
    idle: "is flag batch lot",
  },
  { role: "parent", names: "parent, variant of", not: /^variant(?! of)/i, idle: "sku code id item product number" },
  { role: "status", names: "status|state|lifecycle|disposition|condition|availability, life cycle", open: "before" },
  { role: "type", names: "type|parentage|kind", idle: "item product stock record" },
];

export const SALES_TERMS: Term[] = [
  { role: "", names: "day week, weekday|dow" },
  {
    role: "date",
    names: `${DATES}|${DATE_PARTS}, sale|sales|order|invoice|trans|transaction date`,
    idle: `${DATES} ${DATE_PARTS} invoice order demand transaction trans txn posting document doc billing business
      purchase at on start starting end ending beginning commencing number fiscal calendar iso id key index name utc
      local and`,
    not: /(sale|sold|demand|usage|used|consum|forecast).*(\/|[^a-z]per(?!iod))/i,
  },
  { role: "date", names: "date", open: "around" },
  { role: "mark", names: "is return|returned, cancelled|canceled|void|voided|deleted", idle: "is" },
  { role: "closed", names: "closed", idle: "is shop store" },
  {
    role: "out-of-stock",
    names: "oos|stockout|stockouts, out stock, demand out, days out|unavailable, days without|zero|no stock",
    idle: "day days is was flag number",
    not: /^(stock|sales?|demand)[\W_]*out$/i,
  },
  {
    role: "in-stock",
    names: "days stock|available|stocked, availability",
    idle: "number % percent stock",
    not: /days[\W_]+of|^(stock|inventory)[\W_]*days/i,
    holds: "numbers",
  },
  { role: "in-stock", names: "stock|available", idle: "is was flag", not: /^stock$/i, holds: "flags" },
  { role: "price", names: "price", idle: "unit selling demand list retail item lineitem net mean shelf actual sell" },
  { role: "returns", names: "return|returns|returned", idle: OF_SALES, counts: true },
  {
    role: "quantity",
    names: `${COUNTS}|demand|out|issued|outward|outwards|outbound|outgoing|withdrawals|ausgang|abgang|salidas|sorties, stock|goods out|issue`,
    idle: OF_SALES,
    counts: true,
    // Beside "Qty out", "Qty in" is stock that came in.
    not: /^in[\W_]*(qty|quantity|units?)|(qty|quantity|units?)[\W_]*in\W*$/i,
  },
  UNIT,
  {
    role: "mark",
    names:
      "type|kind|status|state|measure|metric|scenario|version|movement|direction|values|mvt|mvmt|bwart|bwa|bewegungsart, key figure, mv t, bw a, movement|trans|transaction|txn code",
    open: "before",
  },
  {
    role: "",
    names: `index|row|line|total|sum|mean|holiday|weekend|promo|promotion|note|notes|comment|comments|invoice|order,
      customer|store|receipt|transaction|revenue|turnover|value|amount|cost|discount|tax|vat|margin|profit,
      quantity|received|receipts|inward|inwards|inbound|incoming|balance`,
    idle: "is grand row line number id demand net total unit quantity running",
  },
];

const OF_ORDERS = "quantity unit total line po order base";

export const ORDER_TERMS: Term[] = [
  {
    role: "due-in",
    names: "due|eta|arrives|arrival|delivery days|weeks|months",
    idle: "until expected",
    holds: "numbers",
  },
  {
    role: "due",
    names:
      "due|eta|expected|delivery|deliv|promised|promise|arrival|arriving|required|scheduled|liefertermin|need|needed, receipt date",
    idle: "date week by on at expected estimated planned confirmed requested delivery receipt arrival po line due",
    holds: "dates",
  },
  {
    role: "placed",
    names: "date|created|placed|raised|issued|order, po|document date",
    idle: "on at order po purchase confirmation date",
    holds: "dates",
  },
  {
    role: "outstanding",
    names: `open|outstanding|remaining|balance|due|pending|incoming|inbound|unreceived|undelivered|backordered|expected,
      on order, receive, be delivered|received, not received, back order, offene quantity`,
    idle: `${OF_ORDERS} still yet left due`,
    counts: true,
    holds: "numbers",
  },
  {
    role: "received",
    names: "received|delivered|receipted|arrived",
    idle: `${OF_ORDERS} already so far date`,
    counts: true,
    holds: "numbers",
  },
  { role: "cancelled", names: "cancelled|canceled", idle: OF_ORDERS, counts: true, holds: "numbers" },
  {
    role: "quantity",
    names: "quantity|unit|bestellmenge, scheduled|confirmed|purchase quantity",
    idle: OF_ORDERS,
    counts: true,
    holds: "numbers",
  },
  { role: "quantity", names: "order", not: /^(?!ordered)/i, holds: "numbers" },
  {
    role: "reference",
    names: "po, p o, purchase order, purchasing document, bestellnummer",
    idle: "number id ref reference",
  },
  { role: "reference", names: "order|document number|id|ref|reference, order" },
  {
    role: "mark",
    names: "status|state|closed|completed|complete|cancelled|canceled|received, deletion indicator",
    open: "before",
  },
  SUPPLIER,
  UNIT,
  { role: "item", names: "number", naming: "bareCode" },
];

/** What tells a log of sales or a list of stock from purchase orders. */
export const OF_CUSTOMERS = /customer|client|\bsold\b|\bsales?\b|invoice|ship.?to|on.?hand|demand|kunde/i;

/** The words by which the columns of one kind of sale differ, as in "Online sales" and "Store sales". */
export const CHANNELS =
  /\b(online|web|internet|store|shop|retail|trade|wholesale|cash|credit|counter|export|domestic)\b/;

/** A column of numbers that has one of these words does not bear on stock or demand. */
export const HARMLESS = `price cost value amount margin profit tax vat discount rate ratio percent % msrp rrp id code number
  barcode upc ean gtin isbn plu mpn sku hs weight grams kg length width height depth size volume dimension year age rank
  rating score class abc reorder rop minimum maximum safety par target level eoq turnover turns cover days weeks months
  phone position sequence line row index version pack total mean deviation time revenue markup category group type
  priority published forecasted projected virtual opening has is`;

/** In sales, a column of numbers bears on demand only if it has one of these. */
export const OF_DEMAND =
  /\b(lost|short|shortage|unfilled|unmet|missed|backorder\w*|free|foc|cancell?ed|refunded|oos|out of stock|stock ?outs?)\b/;
