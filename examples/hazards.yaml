# yaml-language-server: $schema=../schema/scenario.schema.json
name: What do spores, corrosion and fire do to a player?
description: One explorer meets a spore cloud, its lingering fumes, a corrosive and a burning chest, one after another.
duration: 40
sampleEvery: 0.2
world: { phase: dusk }
entities:
  - { id: explorer, prefab: player, at: [0, 0] }
  - { id: chest, prefab: treasurechest, at: [-1.5, 0] }
timeline:
  - { time: 2, do: spawn, id: cloud, prefab: sporecloud, at: [3, 0] }
  - { time: 4.5, do: move, target: cloud, to: [9, -3] }
  - { time: 5, do: debuff, target: explorer, kind: fume, seconds: 6 }
  - { time: 13, do: debuff, target: explorer, kind: corrosive, seconds: 4 }
  - { time: 20, do: ignite, target: chest }
watch: [explorer.health, explorer.fumeOverlay, explorer.fumeTopOverlay, explorer.bloodOverlay, explorer.fireOverlay]
