# yaml-language-server: $schema=../schema/scenario.schema.json
name: Do two thermal stones beat one?
description: Two campers in Winter Hats warm up at one fire and set out together. Single has one stone in a pocket, and double has two.
duration: "12:00"
sampleEvery: 5
world: { season: winter, temperature: -20 }
entities:
  - { prefab: firepit, at: [0, 0], fuel: 360 }
  - { id: single, prefab: player, at: [0, -2], wears: [winterhat], carries: [heatrock] }
  - { id: double, prefab: player, at: [0, 2], wears: [winterhat], carries: [heatrock, heatrock] }
timeline:
  - { time: "1:30", do: move, target: single, to: [14, -2] }
  - { time: "1:30", do: move, target: double, to: [14, 2] }
watch: [single.temperature, double.temperature]
