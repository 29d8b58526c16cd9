/* Writes the example projects: make-examples OCMULGEE.csv FOLDER */
#include "fr-import.h"
#include "fr-number.h"
#include "fr-project-file.h"
#include "synthetic-river.h"

#include <stdio.h>

#define SEED 1

static gboolean
save (const FrRecord *record, const char *const *settings, const char *folder, const char *file,
      GError **error)
{
  g_autoptr (FrProject) project = fr_project_new_for_record (record, error);
  g_autofree char *path = g_build_filename (folder, file, NULL);
  for (; project && *settings; settings += 2)
    if (!fr_project_parse (project, settings[0], settings[1], error))
      return FALSE;
  return project && fr_project_save (project, path, error);
}

static gboolean
make_ocmulgee (const char *path, const char *folder, GError **error)
{
  g_autoptr (FrRecord) record = fr_import_file (path, &(FrImportOptions){ .unit = "1000 cfs" }, error);
  if (!record)
    return FALSE;
  g_free (record->name);
  g_free (record->credit);
  record->name = g_strdup ("Ocmulgee River at Macon, Georgia");
  record->credit = g_strdup ("Gumbel and Goldstein (1964), as distributed in the R package evd (GPL-3).");
  return save (record, (const char *const[]){ NULL }, folder, "ocmulgee-macon.freshet", error);
}

static gboolean
make_synthetic (const char *folder, GError **error)
{
  g_autoptr (FrRecord) record = synthetic_river_new (SEED);
  g_autofree char *table = synthetic_reservoir_new ();
  const char *const settings[] = { "reservoir.reservoir",
                                   table,
                                   "reservoir.level-unit",
                                   "m",
                                   "reservoir.storage-unit",
                                   "hm3",
                                   "reservoir.outflow-unit",
                                   "m3/s",
                                   "reservoir.spillway",
                                   FR_ASCII (SYNTHETIC_SPILLWAY),
                                   "reservoir.start-level",
                                   FR_ASCII (SYNTHETIC_SPILLWAY),
                                   "reservoir.crest",
                                   FR_ASCII (SYNTHETIC_CREST),
                                   "dam.shapes",
                                   "2",
                                   "route.event",
                                   "largest",
                                   NULL };
  return save (record, settings, folder, "synthetic-river.freshet", error);
}

int
main (int argc, char **argv)
{
  g_autoptr (GError) error = NULL;
  if (argc == 3 && make_ocmulgee (argv[1], argv[2], &error) && make_synthetic (argv[2], &error))
    return 0;
  fprintf (stderr, "%s\n", error ? error->message : "Usage: make-examples OCMULGEE.csv FOLDER");
  return 1;
}
