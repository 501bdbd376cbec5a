# yaml-language-server: $schema=../schema/scenario.schema.json
name: Will this fire last a winter night?
description: A long winter night of three minutes, with a campfire that nobody feeds and a camper who starts out chilled.
duration: "3:00"
world: { season: winter, phase: night, temperature: -20 }
entities:
  - { id: fire, prefab: campfire, at: [0, 0] }
  - { id: camper, prefab: player, at: [4, 1] }
  - { prefab: evergreen, at: [-10, -8], grid: [4, 1], spacing: 6 }
  - { prefab: log, at: [5, 3], grid: [2, 1], spacing: 1 }
timeline:
  - { time: 0, do: setTemperature, target: camper, value: -6 }
watch: [fire.fuel, camper.temperature, camper.health, camper.iceOverlay]
