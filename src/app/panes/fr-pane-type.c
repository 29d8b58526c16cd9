#include "fr-pane-type.h"

#include "fr-report-pane.h"
#include "fr-result-pane.h"

const FrPaneType fr_pane_types[] = {
  { "data",
    N_ ("Data"),
    NULL,
    fr_result_pane_new,
    { { &fr_analysis_read }, { &fr_analysis_describe, "tests" } } },
  { "distribution",
    N_ ("Distribution"),
    NULL,
    fr_result_pane_new,
    { { &fr_analysis_describe, .except = "tests" }, { &fr_analysis_goodness } } },
  { "frequency", N_ ("Frequency"), NULL, fr_result_pane_new, { { &fr_analysis_frequency } } },
  { "design-flood", N_ ("Design flood"), NULL, fr_result_pane_new, { { &fr_analysis_design } } },
  { "promise", N_ ("Promise check"), "design-flood", fr_result_pane_new, { { &fr_analysis_promise } } },
  { "correction",
    N_ ("Correction factor"),
    "design-flood",
    fr_result_pane_new,
    { { &fr_analysis_correct } } },
  { "robustness",
    N_ ("Robustness"),
    NULL,
    fr_result_pane_new,
    { { &fr_analysis_bounds, .except = "screening" } } },
  { "dam", N_ ("Dam"), NULL, fr_result_pane_new, { { &fr_analysis_dam } } },
  { "routing", N_ ("Routing"), "dam", fr_result_pane_new, { { &fr_analysis_route } } },
  { "report", N_ ("Report"), NULL, fr_report_pane_new },
  { NULL },
};

const FrPaneType *
fr_pane_type_find (const char *id)
{
  for (const FrPaneType *type = fr_pane_types; type->id; type++)
    if (g_str_equal (type->id, id))
      return type;
  return NULL;
}
