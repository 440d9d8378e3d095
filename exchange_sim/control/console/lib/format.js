// Words and figures as the console writes them. Prices stay the strings that the venue sent.

const NUMBERS = new Intl.NumberFormat("en-CA");
const NAMES = new Map([
  ["pre_open", "Pre-open"],
  ["moc_imbalance", "MOC imbalance"],
  ["moc_freeze", "MOC freeze"],
  ["post_market_cancel", "Post-market cancel"],
  ["firm_up", "Firm-up"],
  ["moc", "MOC"],
]);

export const NONE = "–";

export const count = (value) => NUMBERS.format(value);

export const plural = (value, noun) => `${count(value)} ${noun}${value === 1 ? "" : "s"}`;

export const brokerNumber = (broker) => String(broker).padStart(3, "0");

/** `partly_filled` becomes "Partly filled". */
export const words = (name) =>
  NAMES.get(name) ?? name.charAt(0).toUpperCase() + name.slice(1).replaceAll("_", " ");

/** Seconds since midnight, from `15:50:00.250`. */
export const secondsOf = (time) => time.split(":").reduce((sum, part) => sum * 60 + +part, 0);

/** The time of day in a UTC timestamp. */
export const utcTime = (stamp) => stamp.slice(11, 23);
