import { nonNegative, positive, whole } from "../engine/checks.js";
import { Component } from "../engine/component.js";
import type { Entity } from "../engine/entity.js";
import type { Point } from "../engine/math.js";

export type FindFireCallback = (inst: Entity, position: Point) => void;
export type EmergencyCallback = (inst: Entity, level: number) => void;

/** The half of `FireDetector` that you set: its figures and its six callbacks. */
export abstract class DetectorSettings extends Component {
  /** Leaves plants alone. */
  fireOnly = false;
  onFindFire: FindFireCallback | undefined = undefined;
  onBeginWarning: EmergencyCallback | undefined = undefined;
  onUpdateWarning: EmergencyCallback | undefined = undefined;
  onEndWarning: EmergencyCallback | undefined = undefined;
  onBeginEmergency: EmergencyCallback | undefined = undefined;
  onEndEmergency: EmergencyCallback | undefined = undefined;
  #range = this.world.tuning.detector.range;
  #detectPeriod = this.world.tuning.detector.period;
  #emergencyLevelMax = this.world.tuning.detector.emergencyLevelMax;
  #fireThreshold = this.world.tuning.detector.fireThreshold;
  #responsePeriod = this.world.tuning.detector.responseTime;
  #shutdownPeriod = this.world.tuning.detector.shutdownTime;

  get range(): number {
    return this.#range;
  }
  set range(value: number) {
    this.#range = nonNegative("firedetector.range", value);
  }

  /** Seconds between scans. A change counts from the next change of mode. */
  get detectPeriod(): number {
    return this.#detectPeriod;
  }
  set detectPeriod(value: number) {
    this.#detectPeriod = positive("firedetector.detectPeriod", value);
  }

  /** The losses that make an emergency. */
  get emergencyLevelMax(): number {
    return this.#emergencyLevelMax;
  }
  set emergencyLevelMax(value: number) {
    this.#emergencyLevelMax = whole("firedetector.emergencyLevelMax", value, 1);
  }

  /** This many watched things burning at once count as a loss. */
  get emergencyLevelFireThreshold(): number {
    return this.#fireThreshold;
  }
  set emergencyLevelFireThreshold(value: number) {
    this.#fireThreshold = nonNegative("firedetector.emergencyLevelFireThreshold", value);
  }

  /** Seconds for which each loss counts. */
  get emergencyResponsePeriod(): number {
    return this.#responsePeriod;
  }
  set emergencyResponsePeriod(value: number) {
    this.#responsePeriod = nonNegative("firedetector.emergencyResponsePeriod", value);
  }

  /** Seconds without a fire after which an emergency ends. */
  get emergencyShutdownPeriod(): number {
    return this.#shutdownPeriod;
  }
  set emergencyShutdownPeriod(value: number) {
    this.#shutdownPeriod = nonNegative("firedetector.emergencyShutdownPeriod", value);
  }

  getMaxEmergencyLevel(): number {
    return this.#emergencyLevelMax;
  }

  setOnFindFireFn(callback: FindFireCallback | undefined): void {
    this.onFindFire = callback;
  }

  setOnBeginWarningFn(callback: EmergencyCallback | undefined): void {
    this.onBeginWarning = callback;
  }

  setOnUpdateWarningFn(callback: EmergencyCallback | undefined): void {
    this.onUpdateWarning = callback;
  }

  setOnEndWarningFn(callback: EmergencyCallback | undefined): void {
    this.onEndWarning = callback;
  }

  setOnBeginEmergencyFn(callback: EmergencyCallback | undefined): void {
    this.onBeginEmergency = callback;
  }

  setOnEndEmergencyFn(callback: EmergencyCallback | undefined): void {
    this.onEndEmergency = callback;
  }
}
