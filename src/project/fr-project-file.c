/* PLACEHOLDER */
#include "fr-project-file.h"
gboolean
fr_project_is_file (const char *path G_GNUC_UNUSED)
{
  return FALSE;
}
FrProject *
fr_project_load (const char *path G_GNUC_UNUSED, GError **error)
{
  fr_fail (error, FR_ERROR_FIT, "PLACEHOLDER");
  return NULL;
}
gboolean
fr_project_save (const FrProject *self G_GNUC_UNUSED, const char *path G_GNUC_UNUSED, GError **error)
{
  return fr_fail (error, FR_ERROR_FIT, "PLACEHOLDER");
}
