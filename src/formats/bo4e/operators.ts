import { groupBy } from '../text/group-by';
import { operatorKey } from '../text/operator-names';
import type { Node } from './node';

export interface Operator {
  name: string | undefined;
  /** The market partner code, where the name is missing or does not tell this operator from another. */
  code: string | undefined;
  objects: Node[];
}

function nameOf(object: Node): string | undefined {
  const publisher = object.get('herausgeber');
  return (
    publisher.get('geschaeftspartner').get('organisationsname', 'name1').text() ??
    publisher.get('name1', 'organisationsname').text() ??
    publisher.text()
  );
}

function codeOf(object: Node): string | undefined {
  const code = object.get('herausgeber').get('rollencodenummer');
  return code.text() ?? (typeof code.value === 'number' ? code.decimal() : undefined);
}

/** The code decides. An object without one joins the only code that goes by its name. */
export function byOperator(objects: readonly Node[]): Operator[] {
  const nameKey = (object: Node): string => operatorKey(nameOf(object) ?? '') || (nameOf(object) ?? '');
  const codesByName = new Map(
    groupBy(objects.filter(nameOf), nameKey).map((same) => [
      nameKey(same[0]),
      [...new Set(same.flatMap((one) => codeOf(one) ?? []))],
    ]),
  );
  const codesLike = (object: Node): string[] => codesByName.get(nameKey(object)) ?? [];
  const identify = (object: Node): string =>
    codeOf(object) ?? (codesLike(object).length === 1 ? codesLike(object).join() : `name ${nameKey(object)}`);
  return groupBy(objects, identify).map((same) => {
    const named = same.find(nameOf);
    const needsCode = !named || codesLike(named).length > 1;
    return { name: named && nameOf(named), code: needsCode ? codeOf(same[0]) : undefined, objects: same };
  });
}
