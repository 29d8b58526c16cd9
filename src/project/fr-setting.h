/* A setting is declared once.  Its flag, its place in the project file, its check, its row in the window and
 * its line in the report all come from that declaration.
 *
 * Every value is a small table: a number is one row of one field, MEAN:SD is one row of two, a list is many
 * rows, and `auto` or `none` is no row.  Labels and help are marked with N_, and translated when shown. */
#pragma once

#include "fr-error.h"

#define FR_MAX_FIELDS 13

typedef struct FrProject FrProject;
typedef struct FrValue FrValue;

typedef enum
{
  FR_FIELD_NUMBER,
  FR_FIELD_INTEGER,
  FR_FIELD_FLAG,
  FR_FIELD_CHOICE,
  FR_FIELD_TEXT,
  FR_FIELD_RECORD, /* a flow record: typed as the path of its file, and kept whole in the project */
} FrFieldType;

typedef struct
{
  const char *id, *label;
} FrChoice;

typedef struct
{
  FrFieldType type;
  const char *name;   /* in capitals, for --help: "YEAR" */
  const char *label;  /* of its column, if the setting has several fields */
  double min, max;    /* of a number; infinity is allowed only if `max` is infinite */
  gboolean above_min; /* `min` itself is refused */
  int flow_power;     /* 1 for a flow in the record's unit, -1 for something per unit of flow */
  const char *unit;   /* any other unit, translatable */
  gboolean optional;  /* may be left empty, and is then NaN or NULL */

  /* The words that a choice, or a number besides, may be: a list that ends with a NULL id, or a function
   * that returns such a choice once `index` is past the end. */
  const FrChoice *choices;
  FrChoice (*get_choice) (guint index);
} FrField;

typedef enum
{
  FR_SHAPE_ONE,   /* one row; fields are parted by ':' or ',' */
  FR_SHAPE_LIST,  /* rows of one field, parted by ',' */
  FR_SHAPE_TABLE, /* rows parted by ',', fields by ':'; repeating the flag adds rows */
} FrShape;

typedef enum
{
  FR_COMMON,
  FR_RARE,      /* folded away in the window */
  FR_ELSEWHERE, /* the window edits it by other means than a row at the side */
} FrPlace;

typedef struct
{
  const char *name; /* the flag without its dashes; a single letter has one dash */
  const char *label;
  const char *help;     /* in an engineer's words */
  const char *fallback; /* the default, as it would be typed; NULL for no row */
  const char *empty;    /* the word for no row, "auto" or "none"; NULL if a value is needed */
  FrShape shape;
  FrPlace place;
  guint max_rows;                /* 0 for FR_MAX_ROWS */
  FrField fields[FR_MAX_FIELDS]; /* those in use have a name */

  /* What the fields' ranges cannot say; may be NULL.  Fails with FR_ERROR_SETTING. */
  gboolean (*check) (const FrValue *value, GError **error);

  /* If set, the flag takes the path of a file, from which this sets the setting, and maybe its units. */
  gboolean (*load) (FrProject *project, const char *path, GError **error);

  /* If set, the window shows the row only where this holds. */
  gboolean (*applies) (const FrProject *project);
} FrSetting;

#define FR_MAX_ROWS 100000

/* Settings are scoped by analysis, and known by the key "scope.name". */
typedef struct
{
  const char *id;
  const char *label;
  const FrSetting *settings; /* ends with a NULL name */
} FrScope;

extern const FrScope fr_scope_record, fr_scope_history, fr_scope_model, fr_scope_simulation, fr_scope_prior,
    fr_scope_fit, fr_scope_plotting, fr_scope_design, fr_scope_costs, fr_scope_correct, fr_scope_promise,
    fr_scope_bounds, fr_scope_reservoir, fr_scope_events, fr_scope_route, fr_scope_dam, fr_scope_report,
    fr_scope_figure;

extern const FrScope *const fr_scopes[]; /* ends with NULL */

/* NULL if there is none. */
const FrSetting *fr_setting_find (const char *key);

guint fr_setting_count_fields (const FrSetting *self);

/* The choice at `index`; its id is NULL past the end. */
FrChoice fr_field_get_choice (const FrField *self, guint index);

/* Parts of declarations that recur. */
FrChoice fr_choose_family (guint index);
FrChoice fr_choose_flow_unit (guint index);
#define FR_PERIOD_FIELD                                                                                      \
  {                                                                                                          \
    FR_FIELD_NUMBER, "T", N_ ("Return period"), 1, 1e6, .above_min = TRUE, .unit = N_ ("years")              \
  }
#define FR_FLOW_FIELD(name, label)                                                                           \
  {                                                                                                          \
    FR_FIELD_NUMBER, name, label, 0, 1e15, .flow_power = 1                                                   \
  }
#define FR_YEAR_FIELD(name, label)                                                                           \
  {                                                                                                          \
    FR_FIELD_INTEGER, name, label, -99999, 99999                                                             \
  }
#define FR_FLAG_FIELD                                                                                        \
  {                                                                                                          \
    FR_FIELD_FLAG, "FLAG"                                                                                    \
  }
