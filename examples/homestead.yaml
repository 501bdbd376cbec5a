# yaml-language-server: $schema=../schema/scenario.schema.json
name: The homestead
description: >-
  A made-up base near the end of its second spring, for `emberwatch check homestead`. Its one flingomatic is on and half
  empty, the drying racks stand beyond its range, and there is no lightning rod.
duration: 1 day
sampleEvery: 10
world:
  calendar: { day: 118, season: spring, daysIntoSeason: 12, moisture: 600, nextHounds: 2900 }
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
  - { prefab: researchlab2, at: [-4, -8] }
  - { prefab: researchlab3, at: [1, -9] }
  - { prefab: tent, at: [-11, -6] }
  - { prefab: firesuppressor, at: [-2, 6], fuel: 1100 }
  # The kitchen.
  - { prefab: firepit, at: [12, -8], fuel: 0 }
  - { prefab: icebox, at: [6, 0], holds: [{ prefab: meat_dried, stack: 12 }, { prefab: ice, stack: 20 }] }
  - { prefab: cookpot, at: [8, -2], grid: [1, 3], spacing: 2 }
  - { prefab: birdcage, at: [6, -5] }
  # The yard.
  - { prefab: meatrack, at: [14, 14], grid: [3, 2], spacing: 3 }
  - { prefab: beebox, at: [22, 6], grid: [1, 2], spacing: 3 }
  - { prefab: flower, at: [25, 4], grid: [2, 3], spacing: 2 }
  - { prefab: grass, at: [-12, 6], grid: [5, 3], spacing: 1.5 }
  - { prefab: sapling, at: [-4, 10], grid: [5, 2], spacing: 1.5 }
  - { prefab: berrybush, at: [6, 16], grid: [3, 3], spacing: 2 }
  - { prefab: wall_stone, at: [-14, -12], grid: [18, 1], spacing: 1 }
  - { prefab: evergreen, at: [-30, 22], grid: [4, 4], spacing: 4 }
  - { prefab: resident, at: [3, -2], age: 60 }
watch: [world.day, world.temperature, world.burnt]
