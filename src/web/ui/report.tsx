import { type Block, type Report, type Row, sectionsFor, type Table } from "../../report/report.js";
import { iconFor } from "../art/icons.js";
import { Asides } from "./parts.js";

interface Showing {
  /** Called to show a row's thing on the map. */
  readonly onShow: (thing: NonNullable<Row["thing"]>) => void;
}

/** A panel is too narrow for columns, so each row is a name with the other cells under it. */
function Rows({ table: { headings = [], rows }, onShow }: Showing & { table: Table }) {
  return (
    <ul class="rows">
      {rows
        .filter(({ minor }) => !minor)
        .map(({ cells: [name, ...cells], thing }, index) => {
          const details = cells.flatMap((cell, i) =>
            cell ? [[headings[i + 1], cell].filter(Boolean).join(": ")] : [],
          );
          const text = (
            <span>
              {name}
              <small>{details.join(" · ")}</small>
            </span>
          );
          return (
            <li key={index}>
              {thing ? (
                <button type="button" title="Show on the map" onClick={() => onShow(thing)}>
                  <img src={iconFor(thing.prefab)} alt="" />
                  {text}
                </button>
              ) : (
                text
              )}
            </li>
          );
        })}
    </ul>
  );
}

function BlockView({ block, onShow }: Showing & { block: Block }) {
  if (block.kind === "paragraph") return <Asides lines={[block.text]} />;
  if (block.kind === "bullets") return <Asides lines={block.items} />;
  if (block.kind === "table") return <Rows table={block} onShow={onShow} />;
  if (block.kind !== "bars") return null;
  return (
    <dl class="pairs">
      {block.bars.map(({ label, share, note }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd class="bar" style={{ "--share": share }}>
            {note}
          </dd>
        </div>
      ))}
    </dl>
  );
}

/** A report's sections. Its map is drawn on the scene instead. */
export function Sections({ report, onShow }: Showing & { report: Report }) {
  return sectionsFor(report)
    .filter(({ blocks }) => blocks.some(({ kind }) => kind !== "map"))
    .map(({ title, blocks }) => (
      <section key={title}>
        <h3>{title}</h3>
        {blocks.map((block, index) => (
          <BlockView key={index} block={block} onShow={onShow} />
        ))}
      </section>
    ));
}
