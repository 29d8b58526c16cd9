/* The reservoir, how floods are cut from a series, and what is routed. */
#include "fr-dam-files.h"
#include "fr-dam-project.h"
#include "fr-reservoir.h"

static FrChoice
choose_level_unit (guint index)
{
  return (FrChoice){ fr_level_units[index].id, fr_level_units[index].symbol };
}

FrChoice
fr_choose_storage_unit (guint index)
{
  return (FrChoice){ fr_storage_units[index].id, fr_storage_units[index].symbol };
}

static FrStage
get_stage (const FrValue *value, guint row)
{
  return (FrStage){ fr_value_number (value, row, 0), fr_value_number (value, row, 1),
                    fr_value_number (value, row, 2) };
}

static gboolean
check_table (const FrValue *value, GError **error)
{
  if (value->rows < 2)
    return fr_fail (error, FR_ERROR_SETTING, _ ("The table needs at least two rows."));
  for (guint row = 1; row < value->rows; row++)
    {
      g_autofree char *fault = fr_stage_find_fault (get_stage (value, row - 1), get_stage (value, row));
      if (fault)
        {
          fr_fail (error, FR_ERROR_SETTING, "%s", fault);
          g_prefix_error (error, _ ("row %u: "), row + 1);
          return FALSE;
        }
    }
  return TRUE;
}

#define LEVEL_FIELD(label)                                                                                   \
  {                                                                                                          \
    FR_FIELD_NUMBER, "LEVEL", label, -1e5, 1e5                                                               \
  }
#define UNIT_FIELD(name, label, choose)                                                                      \
  {                                                                                                          \
    FR_FIELD_CHOICE, name, label, .optional = TRUE, .get_choice = choose                                     \
  }

static const FrSetting reservoir_settings[] = {
  { "reservoir", N_ ("Reservoir table"),
    N_ ("The storage and the total outflow at each level, from the lowest up. Level and storage must rise, "
        "and "
        "outflow must not fall. Units are read from the file's headers."),
    .empty = "none", .shape = FR_SHAPE_TABLE, .max_rows = 10000,
    .fields = { LEVEL_FIELD (N_ ("Level")),
                { FR_FIELD_NUMBER, "STORAGE", N_ ("Storage"), 0, 1e15 },
                { FR_FIELD_NUMBER, "OUTFLOW", N_ ("Outflow"), 0, 1e15 } },
    .check = check_table, .load = fr_dam_load_reservoir },
  { "start-level", N_ ("Starting level"),
    N_ ("The level at which every flood finds the reservoir, in the table's unit. Automatic is the table's "
        "lowest, which suits only a reservoir that is kept empty."),
    .empty = "auto", .fields = { LEVEL_FIELD (NULL) } },
  { "crest", N_ ("Dam crest"), N_ ("The level above which the dam is overtopped, in the table's unit."),
    .empty = "none", .fields = { LEVEL_FIELD (NULL) } },
  { "spillway", N_ ("Spillway crest"), N_ ("The level above which the spillway runs, in the table's unit."),
    .empty = "none", .fields = { LEVEL_FIELD (NULL) } },
  { "level", N_ ("Other named levels"),
    N_ ("More levels whose chance of being passed is wanted, such as the top of the core or of a road."),
    .empty = "none", .shape = FR_SHAPE_TABLE, .place = FR_RARE, .max_rows = 20,
    .fields = { { FR_FIELD_TEXT, "NAME", N_ ("Name") }, LEVEL_FIELD (N_ ("Level")) } },
  { "level-unit", N_ ("Unit of level"),
    N_ ("The unit of the table's levels. Automatic follows the file's header."), .empty = "auto",
    .place = FR_RARE, .fields = { { FR_FIELD_CHOICE, "UNIT", .get_choice = choose_level_unit } } },
  { "storage-unit", N_ ("Unit of storage"),
    N_ ("The unit of the table's storage, in which flood volumes are shown too. Automatic follows the file's "
        "header."),
    .empty = "auto", .place = FR_RARE,
    .fields = { { FR_FIELD_CHOICE, "UNIT", .get_choice = fr_choose_storage_unit } } },
  { "outflow-unit", N_ ("Unit of outflow"),
    N_ ("The unit of the table's outflow. Automatic follows the file's header."), .empty = "auto",
    .place = FR_RARE, .fields = { { FR_FIELD_CHOICE, "UNIT", .get_choice = fr_choose_flow_unit } } },
  { "header-units", N_ ("Units in the table's headers"),
    N_ ("The units that the reservoir's file stated. Loading a table sets them."), .empty = "none",
    .place = FR_ELSEWHERE,
    .fields = { UNIT_FIELD ("LEVEL", N_ ("Level"), choose_level_unit),
                UNIT_FIELD ("STORAGE", N_ ("Storage"), fr_choose_storage_unit),
                UNIT_FIELD ("OUTFLOW", N_ ("Outflow"), fr_choose_flow_unit) } },
  { NULL },
};

const FrScope fr_scope_reservoir = { "reservoir", N_ ("Reservoir"), reservoir_settings };

static gboolean
check_ends (const FrValue *value, GError **error)
{
  for (guint row = 0; row < value->rows; row++)
    for (guint before = 0; before < row; before++)
      if (fr_value_number (value, before, 0) == fr_value_number (value, row, 0))
        return fr_fail (error, FR_ERROR_SETTING, _ ("The year %d is given twice."),
                        (int) fr_value_number (value, row, 0));
  return TRUE;
}

#define HOURS_FIELD(name, label)                                                                             \
  {                                                                                                          \
    FR_FIELD_NUMBER, name, label, 0, 10000, .above_min = TRUE, .unit = N_ ("hours")                          \
  }

static const FrSetting event_settings[] = {
  { "merge-gap", N_ ("Merge peaks within"),
    N_ ("Peaks closer than this belong to one flood. Automatic is 1.5 times the usual width of a flood at "
        "half "
        "its height; Michailidi and Bacchi (2017) take seven times the time of concentration."),
    .empty = "auto", .place = FR_RARE,
    .fields = { { FR_FIELD_NUMBER, "HOURS", NULL, 0, 10000, .unit = N_ ("hours") } },
    .applies = fr_project_has_series },
  { "flatness", N_ ("Flatness at a flood's ends"),
    N_ ("A flood starts and ends where the flow changes by less than this share of its height in the usual "
        "width "
        "of a flood. A smaller share gives longer floods with more volume."),
    "0.02", .place = FR_RARE, .fields = { { FR_FIELD_NUMBER, "SHARE", NULL, 0, 0.5 } },
    .applies = fr_project_has_series },
  { "event-ends", N_ ("Floods adjusted"),
    N_ ("Floods whose ends you have moved: the year, and the hours before and after its peak at which the "
        "flood "
        "starts and ends."),
    .empty = "none", .shape = FR_SHAPE_TABLE, .place = FR_RARE, .max_rows = 2000,
    .fields = { FR_YEAR_FIELD ("YEAR", N_ ("Year")), HOURS_FIELD ("BEFORE", N_ ("Starts before the peak")),
                HOURS_FIELD ("AFTER", N_ ("Ends after the peak")) },
    .check = check_ends, .applies = fr_project_has_series },
  { NULL },
};

const FrScope fr_scope_events = { "events", N_ ("Flood events"), event_settings };

static const FrChoice event_choices[] = { { "largest", N_ ("The largest") }, { NULL } };

static const FrSetting route_settings[] = {
  { "event", N_ ("Flood to route"),
    N_ ("The year whose largest flood is routed. With none, the whole series is routed."), .empty = "none",
    .fields = { { FR_FIELD_INTEGER, "YEAR", NULL, -99999, 99999, .choices = event_choices } },
    .applies = fr_project_has_series },
  { "hydrograph", N_ ("Hydrograph to route"),
    N_ ("An inflow from another file, such as a design flood, to route instead of the record. If it states "
        "no "
        "unit, it has the record's."),
    .empty = "none", .fields = { { FR_FIELD_RECORD, "FILE" } } },
  { "multiplier", N_ ("Multiply the inflow by"),
    N_ ("Scales every flow of the hydrograph, as for a check flood."), "1",
    .fields = { { FR_FIELD_NUMBER, "FACTOR", NULL, 0, 1000, .above_min = TRUE } } },
  { "step", N_ ("Routing step"),
    N_ ("The longest time step. Automatic is the inflow's own, as in HEC-HMS. Shorten it if the outflow "
        "overshoots "
        "the inflow."),
    .empty = "auto", .place = FR_RARE,
    .fields = { { FR_FIELD_NUMBER, "HOURS", NULL, 0.001, 10000, .unit = N_ ("hours") } } },
  { NULL },
};

const FrScope fr_scope_route = { "route", N_ ("Routing"), route_settings };
