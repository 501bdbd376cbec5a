import { useMemo } from "preact/hooks";
import type { Scenario } from "../../../scenario/scenario.js";
import { iconFor } from "../../art/icons.js";
import { gallery } from "../../model/examples.js";
import { openFile } from "../../sandbox/files.js";
import { Button, type Props } from "../parts.js";

export function OpenFile({ sandbox }: Props) {
  return (
    <label class="button">
      Open a file or a world save
      <input
        type="file"
        class="unseen"
        onChange={({ currentTarget }) => {
          const [file] = currentTarget.files ?? [];
          if (file) void openFile(sandbox, file);
          currentTarget.value = "";
        }}
      />
    </label>
  );
}

/** An example is pictured by the first thing in it. */
const emblemOf = ({ entities }: Scenario) => iconFor(entities[0]?.prefab ?? "campfire");

export function Examples({ sandbox }: Props) {
  const examples = useMemo(gallery, []);
  const { left } = sandbox.state;
  return (
    <>
      <div class="row">
        <OpenFile sandbox={sandbox} />
        {left && <Button onClick={() => sandbox.open(left)}>Back to what you were playing</Button>}
      </div>
      <div class="gallery">
        {examples.map((scenario) => (
          <button type="button" key={scenario.name} onClick={() => sandbox.open({ scenario })}>
            <img src={emblemOf(scenario)} alt="" draggable={false} />
            <b>{scenario.name}</b>
            <small>{scenario.description}</small>
          </button>
        ))}
      </div>
    </>
  );
}
