// The vocabulary of cells that say what a row is. The patterns are for text as `plainly` gives it.

export const LINE_KINDS = { sale: "sales", return: "returns", skip: "no sales: leave them out" };
export type LineKind = keyof typeof LINE_KINDS;

export const STATES = { active: "stock that can be sold", held: "stock that is not free", stopped: "no longer bought" };
export type State = keyof typeof STATES;

export const ORDER_STATES = { open: "still to come", skip: "not coming: leave them out" };

export const YES = /^(1|true|yes|y|x|ja|oui|si|sí|wahr|✓|✔)$/i;
export const NO = /^(0|false|no|n|nein|non|falsch)$/i;
export const DITTO = /^(["”“„〃]|''|’’|-"-|-\/\/-|ditto|do\.|same as above|dto\.?|idem)$/i;

export const CANCELLED =
  /\b(cancell?ed|cancell?ation|cancel|void|voided|deleted|rejected|declined|failed|draft|storniert)\b/;
export const PLANNED = /\b(forecasts?|fcst|budget|plan|planned|target)\b/;

/** In sales. The first that fits counts: a "Sales return" is a return, and a "Sales receipt" a sale. */
export const LINE_MEANINGS: [RegExp, LineKind][] = [
  [CANCELLED, "skip"],
  [
    /\b(purchases?|supplier|vendor|transfers?|transferred|xfer|adjust\w*|adj(mt)?|quotes?|quotation|estimate)\b/,
    "skip",
  ],
  [
    /\b(scrap\w*|write off|waste|damaged?|shrinkage|stock ?take|count|opening|closing|balance|on hand|output)\b/,
    "skip",
  ],
  [/\b(value|revenue|amount|price|margin|variance|(last|prior) year)\b|[%\p{Sc}]/u, "skip"],
  [PLANNED, "skip"],
  [/\b(returns?|returned|refunds?|refunded|rma|retoure|gutschrift)\b|^credit( note| memo)?$/, "return"],
  [/\b(sales?|sold|invoiced?|issued?|issues|shipped|shipment|dispatch\w*|despatch\w*|actuals?|demand)\b/, "sale"],
  [/\b(receipts?|received|receiving|grn|po|restock|replenishment|inbound|bill)\b/, "skip"],
  [/^(stock |goods )?in$|^(stock|inventory)$/, "skip"],
  [/\b(orders?|delivered|complete\w*|(un)?fulfilled|(un)?paid|posted|closed|open|pending|processing)\b/, "sale"],
  [/\b(confirmed|backorder\w*|usage|consumption|out|outbound|qty|quantity|units|payment|verkauf|rechnung)\b/, "sale"],
];

export const OF_MOVEMENTS =
  /^(transaction|trans|txn|movement|mvt|mvmt|entry) (type|code)$|^(movement|direction|mvt|mvmt|mv t|bwart|bwa|bw a|bewegungsart)$/;

/**
 * SAP's movement types: issues to a cost centre, an order or a customer; their reversals and returns; and the rest.
 * Then the same in other systems' shorthand.
 */
export const MOVEMENT_CODES: [RegExp, LineKind][] = [
  [/^(2[0-9]1|543|601|633)\b/, "sale"],
  [/^(2[0-9]2|544|602|634|65[1357])\b/, "return"],
  [/^[13-7]\d\d\b/, "skip"],
  [/^(o|iss|gi|so|sls|sal|shp)$/, "sale"],
  [/^(ret|rtn|crn)$/, "return"],
  [/^(i|rct|rec|rcv|rcpt|gr|pur|trf|tfr|trn)$/, "skip"],
];

/** In a list's status. */
export const STATE_MEANINGS: [RegExp, State][] = [
  [/\b(discontinued?|disc|obsolete|inactive|archived|retired|delisted|deleted|disabled|eol|superseded)\b/, "stopped"],
  [/\b(end of (life|line)|phas(e|ed|ing) ?out|run(ning)? ?out|sell ?(off|through)|clearance|withdrawn)\b/, "stopped"],
  [/\b((do not|dont|don t|no) (re ?)?(order|buy|purchase)|not (active|stocked|for purchase)|no longer)\b/, "stopped"],
  [
    /\b(non ?(stock(ed)?|inventory)|drop ?ship\w*|(special|made? to|buy to) order|auslauf\w*|descatalogado)\b/,
    "stopped",
  ],
  [/^(services?|labou?r|gift ?card|virtual|downloadable|digital)$/, "stopped"],
  [/\b(quarantined?|blocked|hold|held|damaged|expired|rejected|recalled|defective|faulty|scrap(ped)?)\b/, "held"],
  [
    /\b(inspection|fail(ed)?|unavailable|not available|unsellable|unusable|restricted|gesperrt)\b|^(qc|qa|qi|quality control)$/,
    "held",
  ],
  [/\b(active|ok|good|available|released|approved|unrestricted|live|new|current|normal|published|enabled)\b/, "active"],
  [
    /\b(stock(ed)?|back ?order(ed)?|(re)?order(ed)?|low|sellable|seasonal|passed|free|used|aktiv|actif|activo)\b/,
    "active",
  ],
];

/** In a column of remarks, these may be a status. */
export const OF_STATUS = /\b(discontinued|obsolete|delisted|do not (re ?)?order|quarantined?|end of life|non ?stock)\b/;

/** The type of a row that only stands for its variants. */
export const PARENT_TYPE = /^(variable|configurable|grouped|parent|matrix( parent| item)?|template|product master)$/;

/** In a number's place: an item of which no stock is kept, and one of which there is none today. */
export const NOT_STOCKED =
  /^(not (stocked|tracked|carried|ranged)|untracked|non ?stock(ed)?|discontinued|obsolete|unlimited|drop ?ship)$/;
export const NONE_LEFT = /^(out of stock|sold out|no stock|oos|nil|zero|out)$/;
export const NO_CHARGE = /^(free|foc|free of charge|no charge|n c|nil|zero|gratis)$/;

/** In open orders, as a status or as the header of a yes or no. */
export const ORDER_OPEN = /\b(part\w*|not|un\w+|open|await\w*|pending|to)\b/;
export const ORDER_DONE =
  /\b(closed?|complete\w*|received|delivered|done|cancell?ed|void(ed)?|delet\w+|rejected|draft|rfq|quot\w+|fully billed)\b/;
export const ORDER_COMING =
  /\b(order(ed)?|sent|issued|placed|released|approved|confirmed|acknowledged|shipped|transit|late|overdue|due|backorder\w*|authori[sz]ed|submitted|active)\b/;

/** What databases and spreadsheets write where there is no date. */
export const NO_DATE =
  /^0+$|(?<!\d)(0000|0001|1753|1899|2999|4712|9999)(?!\d)|^(1900|1901|1970)\W0?1\W0?[01]$|^0?[01]\W0?[01]\W(1900|1901|1970|70)$|^(1969|2099)\W12\W31$|^(31\W12|12\W31)\W(1969|2099)$|^(19000101|19700101|99991231)$/;
