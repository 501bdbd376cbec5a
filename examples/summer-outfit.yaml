# yaml-language-server: $schema=../schema/scenario.schema.json
name: How long on a summer day, with an Eyebrella and a cold stone?
description: The camper cools off at an endothermic fire pit, takes a thermal stone out of the ice box, and walks into the sun.
duration: "16:00"
sampleEvery: 5
world: { season: summer, temperature: 90 }
entities:
  - { prefab: coldfirepit, at: [0, 0], fuel: 360 }
  - { id: box, prefab: icebox, at: [-4, -2] }
  - { id: stone, prefab: heatrock, at: [-3, 0] }
  - { id: camper, prefab: player, at: [3, 1], wears: [eyebrellahat] }
timeline:
  - { time: 0, do: store, target: stone, in: box }
  - { time: "1:30", do: pickUp, target: stone, by: camper }
  - { time: "1:30", do: move, target: camper, to: [14, 0] }
watch: [camper.temperature, stone.temperature, camper.overheatedAt]
