# yaml-language-server: $schema=../schema/scenario.schema.json
name: How long does a torch last in the rain?
description: Two campers light torches in a downpour at night. One stands under a tree, and the other in the open under a Rain Hat.
duration: "1:20"
world: { season: spring, phase: night, temperature: 40, rain: 1 }
entities:
  - { prefab: evergreen, at: [-4, -1] }
  - { prefab: player, at: [-3, 0.5], getsWet: true, usesShade: true, wears: [{ id: sheltered torch, prefab: torch }] }
  - {
      id: camper,
      prefab: player,
      at: [4, 0.5],
      getsWet: true,
      wears: [{ id: torch in the open, prefab: torch }, rainhat],
    }
watch: [sheltered torch.fuel, torch in the open.fuel, camper.wetness]
