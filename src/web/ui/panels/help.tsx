const KEYS: readonly [title: string, rows: [keys: string, does: string][]][] = [
  [
    "As the player",
    [
      ["W A S D", "Walk; so do the arrows"],
      ["E", "Use the nearest thing"],
      ["1–8", "Take an item in hand"],
      ["F", "Eat it, or set it up"],
      ["Q", "Drop it"],
      ["Shift+Q Shift+E", "Turn the view"],
    ],
  ],
  [
    "With the other tools",
    [
      ["Arrows", "Move the view"],
      ["Q E", "Turn it, as in the game"],
      ["Enter", "Use the tool in the middle"],
      ["+ −", "Zoom"],
      ["Ctrl+Z", "Undo"],
      ["Esc", "Close a panel"],
    ],
  ],
  [
    "Time",
    [
      ["Space", "Pause or resume"],
      [", .", "A tick back or forward"],
      ["[ ]", "Slower or faster"],
    ],
  ],
];

export function Help() {
  return (
    <>
      <p>
        Pick a tool, then click or tap the world. Drag to look around; scroll or pinch to zoom. Nothing is ever final:
        drag the scrubber back and try something else.
      </p>
      {KEYS.map(([title, rows]) => (
        <section key={title}>
          <h3>{title}</h3>
          <dl class="pairs">
            {rows.map(([keys, does]) => (
              <div key={keys}>
                <dt>
                  {keys.split(" ").map((key) => (
                    <kbd key={key}>{key}</kbd>
                  ))}
                </dt>
                <dd>{does}</dd>
              </div>
            ))}
          </dl>
        </section>
      ))}
      <p class="aside">
        Drop a scenario or a Don't Starve Together world save on the page. It never leaves your device.
      </p>
    </>
  );
}
