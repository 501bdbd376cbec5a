# yaml-language-server: $schema=../schema/scenario.schema.json
name: How long from the fire to freezing, with a stone, a hat and a vest?
description: The camper warms up beside a fire pit with a thermal stone, then walks off into the cold in a Winter Hat and a Puffy Vest.
duration: "20:00"
sampleEvery: 5
world: { season: winter, temperature: -20 }
entities:
  - { prefab: firepit, at: [0, 0], fuel: 360 }
  - { id: stone, prefab: heatrock, at: [1.5, 0.5] }
  - { id: camper, prefab: player, at: [-2, 1], wears: [winterhat, trunkvest_winter] }
timeline:
  - { time: "1:30", do: pickUp, target: stone, by: camper }
  - { time: "1:30", do: move, target: camper, to: [14, 0] }
watch: [camper.temperature, stone.temperature, camper.frozeAt]
