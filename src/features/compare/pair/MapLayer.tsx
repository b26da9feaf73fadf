import { type MouseEvent, type ReactElement, use } from 'react';
import { DefaultZIndexes, ZIndexLayer } from 'recharts';
import { useLocale } from '../../../i18n/context';
import { sheetName } from '../../../i18n/terms';
import { LiveSite } from '../../../ui/charts/live-site';
import { holds, type Plane, usePlane } from '../../../ui/charts/plane';
import { highlighted, highlights } from '../../../ui/domain/highlight';
import { useSheetStyle } from '../../../ui/domain/sheet-style';
import { type Region, roundFigure } from './map-data';

const LETTER_WIDTH = 6;

export interface Spot {
  annualKwh: string;
  peakKw: string;
}

interface MapLayerProps {
  regions: Region[];
  onPoint: (spot: Spot | undefined) => void;
  onPick: (spot: Spot) => void;
}

function Area({ region, plane: { toX, toY } }: { region: Region; plane: Plane }): ReactElement {
  const { tariff, runs } = region;
  const isHighlighted = highlighted.useIs(tariff);
  const { color } = useSheetStyle()(tariff.id);
  const path = runs.map(({ kwh, kw }) => `M${toX(kwh[0])} ${toY(kw[0])}H${toX(kwh[1])}V${toY(kw[1])}H${toX(kwh[0])}z`);
  return (
    <path
      data-region={tariff.id}
      d={path.join('')}
      fill={color}
      fillOpacity={isHighlighted ? 0.75 : 0.5}
      {...highlights(tariff)}
    />
  );
}

/** On the region's widest run, if the name fits there. */
function Name({
  region,
  plane: { toX, toY, top, bottom },
}: {
  region: Region;
  plane: Plane;
}): ReactElement | undefined {
  const name = sheetName(region.tariff, useLocale());
  const boxes = region.runs.map(({ kwh, kw }) => ({ left: toX(kwh[0]), right: toX(kwh[1]), y: toY(kw[0]) }));
  const roomy = boxes.filter(
    ({ left, right, y }) => right - left > name.length * LETTER_WIDTH && y > top + 16 && y < bottom - 8,
  );
  const box = roomy[Math.floor(roomy.length / 2)];
  return (
    box && (
      <text x={(box.left + box.right) / 2} y={box.y} textAnchor="middle" fontSize="11" fill="var(--color-ink)">
        {name}
      </text>
    )
  );
}

function SiteDot({ plane }: { plane: Plane }): ReactElement | false {
  const site = use(LiveSite);
  const [x, y] = [plane.toX(Number(site?.annualKwh)), plane.toY(Number(site?.peakKw))];
  return (
    holds(plane, x, y) && (
      <circle
        data-mark="site"
        cx={x}
        cy={y}
        r="6"
        fill="var(--color-ink)"
        stroke="var(--color-panel)"
        strokeWidth="2"
      />
    )
  );
}

export function MapLayer({ regions, onPoint, onPick }: MapLayerProps): ReactElement | null {
  const plane = usePlane();
  if (!plane) return null;
  const spotOf = ({ currentTarget, clientX, clientY }: MouseEvent<SVGGElement>): Spot => {
    const { left = 0, top = 0 } = currentTarget.ownerSVGElement?.getBoundingClientRect() ?? {};
    const [kwh, kw] = plane.valuesAt(clientX - left, clientY - top);
    return { annualKwh: roundFigure(kwh), peakKw: roundFigure(kw) };
  };
  return (
    <ZIndexLayer zIndex={DefaultZIndexes.area}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: the map as a whole takes the arrow keys */}
      <g
        className="cursor-crosshair"
        onPointerMove={(event) => onPoint(spotOf(event))}
        onPointerLeave={() => onPoint(undefined)}
        onClick={(event) => onPick(spotOf(event))}
      >
        {regions.map((region) => (
          <Area key={region.tariff.id} region={region} plane={plane} />
        ))}
      </g>
      <g pointerEvents="none">
        {regions.map((region) => (
          <Name key={region.tariff.id} region={region} plane={plane} />
        ))}
        <SiteDot plane={plane} />
      </g>
    </ZIndexLayer>
  );
}
