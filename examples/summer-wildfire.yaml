# yaml-language-server: $schema=../schema/scenario.schema.json
name: What does a summer day do to a grass farm?
description: The heat withers the half that the flingomatic cannot reach, and wildfires start on what has withered.
duration: 1 day
world: { season: summer, temperature: 92, wildfires: true }
entities:
  - { id: farmer, prefab: player, at: [20, 8] }
  - { id: cooler, prefab: coldfirepit, at: [22, 9], fuel: 360 }
  - { id: flingomatic, prefab: firesuppressor, at: [-6, 2] }
  - { prefab: grass, at: [0, 0], grid: [12, 3], spacing: 2 }
timeline:
  - { time: 200, do: addFuel, target: cooler, item: nitre }
watch: [world.burnt, farmer.temperature, farmer.heatOverlay]
