/* How the rows of a table become records.  An agency's format fills in what it knows, and the rest is
 * decided from the table. */
#pragma once

#include "fr-clock.h"

/* A column of flows. */
typedef struct
{
  int column;
  const char *header;
  int codes; /* the column of their codes, or -1 */
  int years; /* their own column of years or dates, where blocks stand side by side; or -1 */
  FrDecimal decimal;
  FrGaugeDraft *gauge; /* where each column is a station */
} FrFlowColumn;

typedef struct FrPlan FrPlan;
struct FrPlan
{
  const FrLayout *layout;
  FrReading *reading;
  FrClock clock;
  GArray *flows;           /* of FrFlowColumn */
  int flow;                /* the column that the format takes unless the user chooses; or -1 */
  int station, name, unit; /* columns, or -1 */
  gboolean flow_units;     /* the column of units names one of flow, so a row with another is not a flow */
  int volume;              /* the column of flood volumes beside annual peaks, or -1 */
  FrDecimal usual_decimal;
  gboolean agency; /* the preamble is its own, and it has its own codes for missing flows */
  gboolean annual; /* it is known to hold annual peaks by USGS water years */
  gboolean series;
  gboolean lacks_flow; /* the first header has no column of flows, though a later one may */

  /* Each may be NULL. */
  const char *(*screen) (const FrPlan *self, const FrRow *row);      /* why the row is not used, or NULL */
  int (*pick) (const FrPlan *self, const FrRow *row);                /* the column of this row's flow */
  void (*mark) (const FrPlan *self, const FrRow *row, FrPeak *peak); /* sets its codes and flags */
  int (*find_flow) (const FrRow *header); /* under a header in the midst of the rows */
  void (*finish) (const FrPlan *self);
  int own[3]; /* columns that these functions need */
};

FrPlan fr_plan_start (const FrLayout *layout, FrReading *reading);
void fr_plan_clear (FrPlan *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FrPlan, fr_plan_clear)

/* The unit of the format's own column of flows, unless the user has chosen another column. */
void fr_plan_set_unit (FrPlan *self, const char *unit);

/* Decides whatever is still open. */
gboolean fr_plan_complete (FrPlan *self, GError **error);

/* Part of fr_plan_complete: fills in `flows`. */
gboolean fr_plan_choose_flows (FrPlan *self, GError **error);

/* Reads the rows into the reading's gauges. */
gboolean fr_plan_read (FrPlan *self, GError **error);
