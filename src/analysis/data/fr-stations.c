/* PLACEHOLDER */
#include "fr-stations.h"
FrResult *
fr_stations_run (const FrAnalysis *analysis, const GPtrArray *projects, FrJob *job, GError **error)
{
  return fr_analysis_run (analysis, projects->pdata[0], job, error);
}
