/* What the formats of the U.S. Geological Survey share. */
#pragma once

#include "fr-format.h"

/* Sets the flags of a peak from its qualification codes, with or without commas between them. */
void fr_usgs_mark (FrPeak *peak);

/* Warns of the codes that no flag carries. */
void fr_usgs_warn_of_codes (FrRecord *record);

/* Names the stations from comments such as "USGS 06214500 Yellowstone River at Billings MT". */
void fr_usgs_name_stations (const FrPlan *plan);
