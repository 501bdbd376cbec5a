# yaml-language-server: $schema=../schema/scenario.schema.json
name: Is emergency mode enough for this base?
description: A spark among the saplings, and a flingomatic that is switched off. It wakes only once things have burnt down.
duration: "4:00"
entities:
  - { prefab: treasurechest, at: [0, 0], grid: [4, 2], spacing: 2 }
  - { prefab: cookpot, at: [0, 6], grid: [3, 1], spacing: 2.5 }
  - { id: lab, prefab: researchlab2, at: [9, 5] }
  - { id: tent, prefab: tent, at: [-4, 3] }
  - { prefab: meatrack, at: [10, -2], grid: [1, 2], spacing: 3 }
  - { prefab: sapling, at: [-3, -6], grid: [6, 2], spacing: 1.5 }
  - { id: spark, prefab: cutgrass, at: [1, -3] }
  - { id: flingomatic, prefab: firesuppressor, at: [4, -2], on: false }
timeline:
  - { time: 1, do: ignite, target: spark }
watch: [world.burnt, world.burning, flingomatic.emergencyLevel]
