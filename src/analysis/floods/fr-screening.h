/* The tests of a record for independence, trend and a change, as the analyses report them. */
#pragma once

#include "fr-record-tests.h"
#include "fr-study.h"

typedef struct
{
  FrTest independence, trend, change; /* NaN if the flows have no order */
  double slope;                       /* Sen's, per year */
  double change_year;                 /* the last before the likeliest change */
} FrScreening;

/* Warns of each test that the record fails at the 5% level. */
FrScreening fr_screening_run (const FrStudy *study, FrResult *result);

/* The table `tests`, its values and its prose. */
void fr_screening_report (const FrScreening *self, FrResult *result);
