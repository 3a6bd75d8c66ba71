package io.github.demography.internal.model;

/** What a model's vital rates rest on. */
public enum Basis {
    COUNTS,
    RATES,
    DEATH_RATES,
    STANDING,
    DEATHS,
    TWO_CENSUS,
    RECOVERIES,
    LAW,
    FITTED_LAW,
    COMPLETE_INTERVALS,
    ACTUARIAL,
    KAPLAN_MEIER,
    MATRIX,
    LIFE_CYCLE,
    STAGE_FATES,
    ENVIRONMENTS,
    SEASONS,
    LOGISTIC,
    COLLECTION,
    GROUPS
}
