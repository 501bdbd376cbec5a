export const GEAR_TUNING = {
  wetness: {
    max: 100,
    /** Each point of wetness makes the air feel this much colder. */
    chill: 0.3,
    /** Above this wetness, flames warm by `soakedFactor` as much, and cold ones cool more. */
    soakedPoint: 40,
    soakedFactor: 0.75,
    soakRate: 0.75,
    /** Drying beside a flame, and the same above `drenchedPoint`. */
    fireDrying: 2,
    drenchedFireDrying: 5,
    drenchedPoint: 60,
    /** Drying is faster by 1 a second for each so many degrees of the air. */
    degreesPerDrying: 500,
    /** Evaporation is 1 a second at `max`, and halves with each so many points less. */
    evaporationHalving: 10,
    evaporationOffset: 0.001,
    fastestDrying: 5.1,
    leastDrip: 0.01,
  },
  shade: { radius: 2, settleTicks: 8, insulation: 180, waterproof: 0.35, coolsAbove: 63, coolsToward: 45 },
  gear: {
    firstPeriod: 0.5,
    firstPeriodFull: 1 / 60,
    fridge: { temperature: 0, rate: 1 },
    /** The heat of things that warm without a flame. */
    heaters: { dragonflyfurnace: 115, lava_pond: 500 },
  },
};
