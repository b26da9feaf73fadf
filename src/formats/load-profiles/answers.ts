import type { ProfileOptions, ProfileProblem } from './types';

/** Each answer is tried out, which reads the file again. */
const MOST_CHOICES = 8;

/** The ways to answer a problem that is a question, each as the options to read the file with again. */
export function answersTo(problem: ProfileProblem, given: ProfileOptions): ProfileOptions[] {
  switch (problem.code) {
    case 'ambiguous-mark':
      return [{ mark: ',' }, { mark: '.' }];
    case 'ambiguous-date':
      return [{ dateOrder: 'day-first' }, { dateOrder: 'month-first' }];
    case 'ambiguous-unit':
      return problem.units.map((unit) => ({ unit }));
    case 'unknown-unit':
    case 'missing-unit':
      return (['kWh', 'MWh', 'kW', 'm³', 'Nm³'] as const).map((unit) => ({ unit }));
    case 'stray-value':
      return [{ strays: 'gaps' }, { strays: 'peaks' }];
    case 'maybe-readings':
      return [{ areReadings: true }, { areReadings: false }];
    case 'repeated-times':
      return [{ repeats: 'locations' }, { repeats: 'corrections' }];
    case 'partial-series':
      return [{ acceptsPart: true }];
    case 'which-series': {
      const { include = [], exclude = [] } = given;
      const ids = problem.choices.map(({ id }) => id);
      const each = ids.slice(0, MOST_CHOICES).map((id) => ({
        include: [...include, id],
        exclude: [...exclude, ...ids.filter((other) => other !== id)],
      }));
      return problem.mayBeAll ? [...each, { include: [...include, ...ids] }] : each;
    }
    default:
      return [];
  }
}
