# yaml-language-server: $schema=../schema/scenario.schema.json
name: How much time does an offer buy from the Gnaw?
description: A wrong dish at 3:00 barely helps. The right one at 4:00 stops the fall and starts it again from rest.
duration: "8:00"
entities:
  - { id: gnaw, prefab: gnaw, at: [0, -5], cravings: [carrot_cooked, cookedmeat] }
  - { id: stove, prefab: quagmire_campfire, at: [-4, 0], fuel: 270 }
  - { id: cook, prefab: player, at: [1, 1] }
  - { prefab: carrot, at: [3, 2], grid: [3, 1], spacing: 1 }
  - { prefab: meat, at: [3, 4], grid: [2, 1], spacing: 1.5 }
timeline:
  - { time: 0, do: start, target: gnaw, grace: 5 }
  - { time: "3:00", do: offer, target: gnaw, match: false }
  - { time: "4:00", do: offer, target: gnaw, match: true }
watch: [gnaw.hangriness, gnaw.timeRemaining, gnaw.hangrinessLevel]
