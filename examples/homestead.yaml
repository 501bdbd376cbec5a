# yaml-language-server: $schema=../schema/scenario.schema.json
name: The homestead
description: >-
  A made-up base near the end of its first spring, for `emberwatch check homestead`. Its one flingomatic is on and half
  empty, the drying racks stand beyond its range, and there is no lightning rod.
duration: 1 day
sampleEvery: 10
world:
  calendar: { day: 48, season: spring, daysIntoSeason: 12, moisture: 600, nextHounds: 2900 }
  loot: true
ground:
  - { turf: forest, from: [-44, 16], to: [-12, 44] }
  - { turf: ocean, from: [32, -44], to: [56, 48] }
entities:
  # The stores.
  - {
      prefab: treasurechest,
      at: [-6, -2],
      grid: [3, 1],
      spacing: 2,
      holds: [{ prefab: log, stack: 20 }, { prefab: log, stack: 20 }, { prefab: boards, stack: 8 }],
    }
  - {
      prefab: treasurechest,
      at: [-6, 0],
      grid: [3, 1],
      spacing: 2,
      holds: [{ prefab: cutgrass, stack: 40 }, { prefab: twigs, stack: 32 }, { prefab: rocks, stack: 25 }],
    }
  - {
      prefab: treasurechest,
      at: [-6, 2],
      holds: [{ prefab: livinglog, stack: 4 }, { prefab: papyrus, stack: 6 }, { prefab: gears, stack: 3 }],
    }
  - {
      prefab: treasurechest,
      at: [-4, 2],
      holds: [{ prefab: beefalowool, stack: 18 }, { prefab: rope, stack: 9 }, { prefab: goldnugget, stack: 14 }],
    }
  - { prefab: researchlab2, at: [-6, -9] }
  - { prefab: researchlab3, at: [2, -9] }
  - { prefab: tent, at: [-16, -7] }
  - { prefab: firesuppressor, at: [-2, 6], fuel: 1100 }
  # The kitchen.
  - { prefab: firepit, at: [12, -8], fuel: 0 }
  - { prefab: icebox, at: [6, 0], holds: [{ prefab: meat_dried, stack: 12 }, { prefab: ice, stack: 20 }] }
  - { prefab: cookpot, at: [8, -2], grid: [1, 3], spacing: 2 }
  - { prefab: birdcage, at: [6, -5] }
  # The yard.
  - { prefab: meatrack, at: [18, 18], grid: [3, 2], spacing: 3 }
  - { prefab: beebox, at: [23, 0], grid: [1, 2], spacing: 3 }
  - { prefab: flower, at: [26, -2], grid: [2, 3], spacing: 2 }
  - { prefab: grass, at: [-12, 6], grid: [5, 3], spacing: 1.5 }
  - { prefab: sapling, at: [-6, 11], grid: [5, 2], spacing: 1.5 }
  - { prefab: berrybush, at: [2, 20], grid: [3, 3], spacing: 2 }
  - { prefab: wall_stone, at: [-18, -13], grid: [24, 1], spacing: 1 }
  - { prefab: evergreen, at: [-30, 22], grid: [4, 4], spacing: 4 }
  - { prefab: resident, at: [3, -2] }
watch: [world.day, world.temperature, world.burnt]
