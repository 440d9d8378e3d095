// Words and figures as the console writes them. Prices stay the strings that the venue sent.

const NUMBERS = new Intl.NumberFormat("en-CA");
const NAMES = new Map([
  ["pre_open", "Pre-open"],
  ["post_market_cancel", "Post-market cancel"],
  ["firm_up", "Firm-up"],
  ["trade_through", "Trade-through"],
  ["market_wide", "Market-wide halt"],
]);
const INITIALS = /\b(moc|loc|vwap)\b/g;

export const NONE = "–";

export const count = (value) => NUMBERS.format(value);

export const plural = (value, noun) => `${count(value)} ${noun}${value === 1 ? "" : "s"}`;

export const quote = ({ bid, ask }) => `${bid ?? NONE} / ${ask ?? NONE}`;

export const brokerNumber = (broker) => String(broker).padStart(3, "0");

/** `partly_filled` becomes "Partly filled". */
export function words(name) {
  const text = name.replaceAll("_", " ").replace(INITIALS, (word) => word.toUpperCase());
  return NAMES.get(name) ?? text.charAt(0).toUpperCase() + text.slice(1);
}

export const fileName = (path) => path.split(/[/\\]/).at(-1);

/** Seconds since midnight, from `15:50:00.250`. */
export const secondsOf = (time) => time.split(":").reduce((sum, part) => sum * 60 + +part, 0);

/** The time of day in a UTC timestamp. */
export const utcTime = (stamp) => stamp.slice(11, 23);
