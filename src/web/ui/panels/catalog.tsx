import { useMemo, useState } from "preact/hooks";
import { displayName } from "../../../catalog/names.js";
import { iconFor } from "../../art/icons.js";
import { searchCatalog, usualSpacing } from "../../model/building.js";
import { isFlooring } from "../../sandbox/tools.js";
import { type Props, Slider } from "../parts.js";

const MOST_SHOWN = 48;

export function Catalog({ sandbox }: Props) {
  const [query, setQuery] = useState("");
  const found = useMemo(() => searchCatalog(query), [query]);
  const choose = (prefab: string) => sandbox.set({ prefab, spacing: usualSpacing(prefab) });
  return (
    <>
      <input
        type="search"
        aria-label="Search the catalog"
        placeholder="Search: chest, birch, flingo…"
        value={query}
        onInput={({ currentTarget }) => setQuery(currentTarget.value)}
        onKeyDown={({ key }) => key === "Enter" && found[0] && choose(found[0])}
      />
      <div class="catalog">
        {found.slice(0, MOST_SHOWN).map((prefab) => (
          <button
            type="button"
            key={prefab}
            title={prefab}
            aria-pressed={prefab === sandbox.state.prefab}
            onClick={() => choose(prefab)}
          >
            <img src={iconFor(prefab)} alt="" draggable={false} />
            {displayName(prefab)}
          </button>
        ))}
      </div>
      {found.length === 0 && <p class="aside">Nothing in the catalog has that name.</p>}
      {found.length > MOST_SHOWN && <p class="aside">And {found.length - MOST_SHOWN} more. Type on to find them.</p>}
      {!isFlooring(sandbox.state) && (
        <Slider
          label="Spacing in a row"
          range={[1, 10, 0.5]}
          value={sandbox.state.spacing}
          format={String}
          onChange={(spacing) => sandbox.set({ spacing })}
        />
      )}
    </>
  );
}
