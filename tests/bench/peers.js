// The general solvers, on the textbook model that `exportLp` writes. A peer turns a model into a call that solves it and
// gives `{ total, optimal }`. Only that call is timed, so glpk.js gets its model object ready-made.

function terms(text) {
  return Array.from(text.matchAll(/([+-]) (?:([\d.]+) )?(\w+)/g), ([, sign, factor = '1', name]) => ({
    name,
    coef: Number(sign + factor),
  }));
}

function glpkModel(glpk, text) {
  const [, objective, rows, integers] = text.split(/^(?:Minimize|Subject To|General|End)$/m);
  return {
    name: 'code',
    objective: { direction: glpk.GLP_MIN, name: 'total', vars: terms(objective) },
    subjectTo: Array.from(rows.matchAll(/(\w+):([^<=]*)(<?=) (\d+)/g), ([, name, sum, relation, bound]) => ({
      name,
      vars: terms(sum),
      bnds: { type: relation === '=' ? glpk.GLP_FX : glpk.GLP_UP, lb: Number(bound), ub: Number(bound) },
    })),
    // The export leaves it implied that the a_T are whole. glpk.js is faster when it is told.
    generals: integers.replace(/x_(\w+)/g, 'a_$1 $&').trim().split(/\s+/),
  };
}

export const peers = {
  async 'glpk.js'() {
    const glpk = await (await import('glpk.js/node')).default();
    return (text, seconds) => {
      const model = glpkModel(glpk, text);
      return () => {
        const { status, z } = glpk.solve(model, { msglev: glpk.GLP_MSG_OFF, mipgap: 0, tmlim: seconds }).result;
        return { total: [glpk.GLP_OPT, glpk.GLP_FEAS].includes(status) ? z : undefined, optimal: status === glpk.GLP_OPT };
      };
    };
  },
  async highs() {
    const { solveLp } = await import('../support/highs.js');
    return (text, seconds) => () => {
      const { Status, ObjectiveValue } = solveLp(text, { time_limit: seconds });
      return { total: ObjectiveValue, optimal: Status === 'Optimal' };
    };
  },
};
