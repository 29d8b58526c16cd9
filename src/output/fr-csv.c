/* PLACEHOLDER */
#include "fr-csv.h"
void
fr_csv_write (const FrTable *table G_GNUC_UNUSED, FILE *stream G_GNUC_UNUSED)
{
}
