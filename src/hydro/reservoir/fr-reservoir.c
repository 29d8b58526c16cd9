#include "fr-reservoir.h"

#include "fr-error.h"
#include "fr-number.h"

char *
fr_stage_find_fault (FrStage before, FrStage stage)
{
  if (stage.level <= before.level)
    return g_strdup_printf (_ ("The level must rise from row to row, but %s follows %s."),
                            FR_NUMBER (stage.level), FR_NUMBER (before.level));
  if (stage.storage <= before.storage)
    return g_strdup_printf (_ ("The storage must rise from row to row, but %s follows %s."),
                            FR_NUMBER (stage.storage), FR_NUMBER (before.storage));
  if (stage.outflow < before.outflow)
    return g_strdup_printf (_ ("The outflow must not fall as the level rises, but %s follows %s."),
                            FR_NUMBER (stage.outflow), FR_NUMBER (before.outflow));
  return NULL;
}

FrStage
fr_reservoir_between (const FrReservoir *self, guint row, double share)
{
  FrStage low = self->stages[row], high = self->stages[row + 1];
  return (FrStage){ low.level + share * (high.level - low.level),
                    low.storage + share * (high.storage - low.storage),
                    low.outflow + share * (high.outflow - low.outflow) };
}

FrReservoir *
fr_reservoir_new (const FrStage *stages, guint rows, double start_level)
{
  g_return_val_if_fail (rows >= 2 && start_level >= stages[0].level && start_level <= stages[rows - 1].level,
                        NULL);

  guint row = 0;
  while (row + 2 < rows && stages[row + 1].level <= start_level)
    row++;

  FrReservoir *self = g_new (FrReservoir, 1);
  *self = (FrReservoir){ rows, g_memdup2 (stages, rows * sizeof *stages), .start_row = row };
  self->start = fr_reservoir_between (
      self, row, (start_level - stages[row].level) / (stages[row + 1].level - stages[row].level));
  self->start.level = start_level;
  return self;
}

void
fr_reservoir_free (FrReservoir *self)
{
  if (self)
    g_free (self->stages);
  g_free (self);
}
