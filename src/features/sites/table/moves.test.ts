import { expect, test } from 'vitest';
import { placeAfter } from './moves';

const grid = { rowCount: 30, stops: [0, 1, 4] };
const atEdges = { canGoLeft: false, canGoRight: false };

test.each([
  [{ key: 'Enter' }, [3, 1], [4, 1]],
  [{ key: 'Enter', shiftKey: true }, [3, 1], [2, 1]],
  [{ key: 'Enter' }, [29, 1], [29, 1]],
  [{ key: 'Enter', caret: undefined }, [3, 1], undefined],
  [{ key: 'Tab' }, [3, 1], [3, 4]],
  [{ key: 'Tab' }, [3, 4], [4, 0]],
  [{ key: 'Tab' }, [29, 4], undefined],
  [{ key: 'Tab', shiftKey: true }, [3, 0], [2, 4]],
  [{ key: 'Tab', shiftKey: true }, [0, 0], undefined],
  [{ key: 'ArrowLeft' }, [3, 0], [3, -1]],
  [{ key: 'ArrowLeft', caret: { canGoLeft: true } }, [3, 1], undefined],
  [{ key: 'ArrowRight', shiftKey: true }, [3, 1], undefined],
  [{ key: 'ArrowDown', ctrlKey: true }, [3, 1], [29, 1]],
  [{ key: 'Home' }, [3, 1], undefined],
])('%j leads from %j to %j', (press, [row, column], expected) => {
  const next = placeAfter({ caret: atEdges, ...press }, { row, column }, grid);
  expect(next && [next.row, next.column]).toEqual(expected);
});
