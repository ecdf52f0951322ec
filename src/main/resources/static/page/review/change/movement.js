// The movement of the liability, and the development of the booked ultimates, as IFRS 17 asks for them.

/** @import {Markup} from "../../preact.js" */
/** @import {Column} from "../../table.js" */
/** @import {Api, Format} from "../../types.js" */
import { Card } from "../../components.js";
import { html } from "../../preact.js";
import { row, table } from "../../table.js";
import { columnTable } from "../columns.js";
import { signed } from "../figures.js";

/** @type {{field: keyof Api["MovementLine"], name: string, isLevel?: boolean, isRare?: boolean, sign?: number}[]} */
const LINES = [
  { field: "opening", name: "Opening", isLevel: true },
  { field: "restated", name: "Restated", isRare: true },
  { field: "transferred", name: "Transferred in or out", isRare: true },
  { field: "currentService", name: "Current service" },
  { field: "pastService", name: "Past service" },
  { field: "paid", name: "Paid", sign: -1 },
  { field: "unwind", name: "Unwinding of the discount" },
  { field: "rateChange", name: "Change of discount rates" },
  { field: "closing", name: "Closing", isLevel: true },
];

/** @type {(movement: Api["LiabilityMovement"], aside: string, amount: Format) => Markup} */
export function movementCard(movement, aside, amount) {
  const isSome = (/** @type {number | undefined} */ value) => /[1-9]/.test(amount(value));
  /** @type {(heading: string, part: keyof Api["LiabilityMovement"], kind?: string) => Column<(typeof LINES)[0]>} */
  const column = (heading, part, kind) => {
    const isShown = part === "total" || LINES.some(({ field }) => isSome(movement[part]?.[field]));
    return [
      heading,
      ({ field, isLevel, sign = 1 }) =>
        isShown && (isLevel ? amount : signed(amount))(sign * (movement[part]?.[field] ?? NaN)),
      kind,
    ];
  };
  const lines = LINES.filter(
    ({ field, isRare }) => !isRare || isSome((movement.total ?? movement.presentValue)[field]),
  );
  /** @type {Column<(typeof LINES)[0]>[]} */
  const columns = [
    ["", ({ name }) => name],
    column("Present value", "presentValue"),
    column("Expenses", "expenses"),
    column("Risk adjustment", "riskAdjustment"),
    column("Liability", "total", "main"),
  ];
  return html`<${Card} title="Movement of the liability" aside=${aside}
    >${columnTable(columns, lines.slice(0, -1), lines.slice(-1))}<//
  >`;
}

/** @type {(development: Api["ClaimsDevelopment"] | undefined, amount: Format) => Markup} */
export function developmentCard(development, amount) {
  if (!development || development.valuations.length < 2) return null;
  const rows = development.origins.map((origin, i) =>
    row(
      origin,
      development.valuations.map((_, j) => amount(development.ultimates[i][j])),
    ),
  );
  return html`<${Card} title="Ultimates at each valuation" aside="gross, as they were booked"
    >${table(["Origin", ...development.valuations], rows)}<//
  >`;
}
