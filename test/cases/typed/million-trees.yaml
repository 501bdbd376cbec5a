duration: 1
entities:
  - { prefab: evergreen, grid: [1000, 1000], spacing: 4 }
