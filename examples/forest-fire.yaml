# yaml-language-server: $schema=../schema/scenario.schema.json
name: Does a thinned forest stop a fire?
description: Trees five apart, lit at one corner. The fire either dies at once or takes nearly everything.
duration: "10:00"
world: { phase: dusk }
entities:
  - { prefab: evergreen, at: [0, 0], grid: [7, 6], spacing: 5 }
  - { id: first, prefab: evergreen, at: [-2, -2] }
timeline:
  - { time: 1, do: ignite, target: first }
watch: [world.burnt]
