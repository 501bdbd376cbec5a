# yaml-language-server: $schema=../schema/scenario.schema.json
name: Will this camp see the morning?
description: Night is coming. Pick up a log and feed the fire, or take the Ignite tool to the woods.
duration: 1 day
world: { phase: dusk, temperature: 18 }
ground:
  - { turf: forest, from: [-32, -24], to: [32, -8] }
  - { turf: forest, from: [-32, -8], to: [-12, 16] }
entities:
  - { id: fire, prefab: firepit, at: [0, 0], fuel: 250 }
  - { id: camper, prefab: player, at: [-2.5, 1.5], tags: [portable_campfire_user], getsWet: true, usesShade: true }
  - { id: flingomatic, prefab: firesuppressor, at: [8, -2], on: false }
  # The camp
  - { prefab: tent, at: [-6, -3] }
  - { prefab: treasurechest, at: [-1.5, -5], grid: [2, 1], spacing: 2 }
  - { prefab: researchlab, at: [4, -5] }
  - { prefab: cookpot, at: [4, 1] }
  - { prefab: meatrack, at: [-9, 1] }
  - { prefab: wall_wood, at: [-4, -7.5], grid: [10, 1] }
  - { prefab: portablefirepit_item, at: [-6.5, 3.5] }
  # Fuel and food
  - { prefab: log, at: [-1, 4] }
  - { prefab: log, at: [0.5, 4.5] }
  - { prefab: log, at: [-0.5, 5.5] }
  - { prefab: meat, at: [3.5, 3.5] }
  - { prefab: carrot_planted, at: [-6, 7.5], grid: [3, 1], spacing: 1.5 }
  - { prefab: berrybush, at: [6.5, 7], grid: [2, 1], spacing: 2.5 }
  - { prefab: grass, at: [11, 1], grid: [3, 2], spacing: 2 }
  - { prefab: sapling, at: [12, -4], grid: [3, 1], spacing: 2 }
  - { prefab: flower, at: [2, 8.5] }
  - { prefab: flower, at: [-9.5, 6] }
  - { prefab: flower, at: [7.5, 3.5] }
  - { prefab: red_mushroom, at: [-11, -4] }
  # Gear
  - { prefab: heatrock, at: [2, -1] }
  - { prefab: torch, at: [-6.5, 0] }
  - { prefab: winterhat, at: [-3.5, -3] }
  # The woods
  - { prefab: evergreen, at: [-28, -21], grid: [12, 2], spacing: 5 }
  - { prefab: evergreen, at: [-25.5, -18.5], grid: [11, 2], spacing: 5 }
  - { prefab: evergreen, at: [-28, -10], grid: [3, 6], spacing: 4.5 }
  - { prefab: evergreen, at: [-14, -9] }
  - { prefab: evergreen, at: [-15.5, -2] }
  - { prefab: evergreen, at: [-14.5, 9] }
  - { prefab: evergreen, at: [-7.5, -10] }
  - { prefab: evergreen, at: [1.5, -10.5] }
  - { prefab: evergreen, at: [12.5, -9] }
  - { prefab: evergreen, at: [21, -8.5] }
  - { prefab: deciduoustree, at: [-11, -7] }
  - { prefab: deciduoustree, at: [-13.5, 3.5] }
  - { prefab: deciduoustree, at: [7.5, -9] }
  - { prefab: deciduoustree, at: [17, -6.5] }
  - { prefab: deciduoustree, at: [19, 2] }
  - { prefab: deciduoustree, at: [14.5, 11] }
timeline:
  - { time: "1:30", do: weather, phase: night, temperature: 8 }
  - { time: "3:30", do: weather, phase: day, temperature: 25 }
watch: [fire.fuel, camper.temperature]
