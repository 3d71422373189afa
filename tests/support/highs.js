import loadHighs from 'highs';

const highs = await loadHighs();

/** Solves a model in LP format with no tolerance for a gap. */
export const solveLp = (text, options = {}) =>
  highs.solve(text, { mip_rel_gap: 0, mip_abs_gap: 0, output_flag: false, ...options });

// Symbols may stay unplaced for the price of the next depth, which makes the model a relaxation at any depth.
function relaxedModel(weights, costs, depth, mayOverflow) {
  const depths = Array.from({ length: depth }, (_, index) => index + 1);
  const places = mayOverflow ? [...depths, depth + 1] : depths;
  const classes = [...new Set(weights)];
  const count = (list, value) => list.filter((other) => other === value).length;
  const sum = (list, term) => list.map(term).join('\n');
  const nodesAt = (t) =>
    `${sum(classes, (_, g) => `+ s${g}_${t}`)} + x${t} ` +
    sum([...new Set(costs)], (cost) => (cost < t ? `- ${count(costs, cost)} x${t - cost}` : '')) +
    ` <= ${count(costs, t)}`;
  return [
    'Minimize',
    sum(classes, (weight, g) => sum(places, (t) => `+ ${weight * t} s${g}_${t}`)),
    'Subject To',
    sum(depths, nodesAt),
    sum(classes, (weight, g) => `${sum(places, (t) => `+ s${g}_${t}`)} = ${count(weights, weight)}`),
    'General',
    sum(depths, (t) => `x${t} ${sum(classes, (_, g) => `s${g}_${t}`)}`),
    'End',
  ].join('\n');
}

/** The least total for positive whole weights and costs, by a model that shares nothing with the product. */
export function highsTotal({ weights, costs, maxLength }) {
  for (let depth = maxLength ?? 4 * Math.max(...costs) + 4; ; depth *= 2) {
    const { Status, ObjectiveValue, Columns } = solveLp(relaxedModel(weights, costs, depth, maxLength === undefined));
    if (Status !== 'Optimal') throw new Error(`HiGHS says: ${Status}`);
    const overflows = Object.values(Columns).some(({ Name, Primal }) => Name.endsWith(`_${depth + 1}`) && Primal > 0.5);
    if (!overflows) return Math.round(ObjectiveValue);
  }
}
