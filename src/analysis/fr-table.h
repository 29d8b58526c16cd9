/* A table of results.  It says what each column is; how that looks is left to the outputs. */
#pragma once

#include <glib.h>
#include <math.h>

typedef enum
{
  FR_QUANTITY_NUMBER,      /* shown to four digits */
  FR_QUANTITY_GIVEN,       /* a number as the user or the source gave it */
  FR_QUANTITY_FLOW,        /* an estimate in the result's unit of flow: three digits */
  FR_QUANTITY_OBSERVED,    /* a flow as it was measured, in that unit */
  FR_QUANTITY_ESTIMATE,    /* any other estimate: three digits */
  FR_QUANTITY_RATIO,       /* three decimals */
  FR_QUANTITY_PERCENT,     /* held as a fraction, and shown in per cent */
  FR_QUANTITY_PROBABILITY, /* two digits, however small */
  FR_QUANTITY_LEVEL,       /* two decimals */
  FR_QUANTITY_INTEGER,     /* a count, a year or a line: never grouped */
  FR_QUANTITY_DATE,        /* seconds, as in fr-time.h, shown to the day */
  FR_QUANTITY_TIME,        /* and to the second */
  FR_QUANTITY_FLAG,        /* 0 or 1 */
  FR_QUANTITY_TEXT,
} FrQuantity;

typedef struct
{
  const char *key;   /* for JSON: released keys never change */
  const char *label; /* marked with N_; NULL for a column that only programs see */
  FrQuantity quantity;
  const char *unit; /* marked with N_, or the user's text; flows get theirs from the result */
} FrColumn;

#define FR_PERIOD_COLUMN                                                                                     \
  {                                                                                                          \
    "T", N_ ("Return period"), FR_QUANTITY_GIVEN, N_ ("years")                                               \
  }

/* NaN, or a NULL text, is a value that does not exist. */
typedef struct
{
  double number;
  const char *text;
  const char *label; /* what people see instead of `text`, translated; may be NULL */
} FrCell;

#define FR_TEXT(text)                                                                                        \
  {                                                                                                          \
    NAN, text                                                                                                \
  }
#define FR_NAMED(id, label)                                                                                  \
  {                                                                                                          \
    NAN, id, label                                                                                           \
  }
#define FR_FAMILY(type) FR_NAMED ((type)->id, _ ((type)->symbol))

typedef enum
{
  FR_TABLE_MAIN,     /* shown wherever the result is */
  FR_TABLE_DETAIL,   /* long: in the window and the workbook, but not in the body of the report */
  FR_TABLE_PROGRAMS, /* in JSON, CSV and the workbook only */
} FrTableRole;

typedef struct
{
  char *key;
  char *title; /* translated; it is the caption in the report */
  FrTableRole role;
  guint rows, width;
  FrColumn *columns; /* the table's own copy: labels and units are translated, and flows have their unit */
  /*< private >*/
  GArray **cells;
  GStringChunk *strings;
} FrTable;

/* `columns` end with a NULL key.  `flow_unit` is a symbol, or NULL. */
FrTable *fr_table_new (const char *key, const char *title, const FrColumn *columns, const char *flow_unit);
void fr_table_free (FrTable *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FrTable, fr_table_free)

/* Copies `count` cells, one for each column. */
void fr_table_add_row (FrTable *self, const FrCell *cells, guint count);
#define FR_ADD_ROW(table, ...)                                                                               \
  fr_table_add_row (table, (const FrCell[]){ __VA_ARGS__ }, G_N_ELEMENTS (((const FrCell[]){ __VA_ARGS__ })))

FrCell fr_table_get (const FrTable *self, guint row, guint column);

/* -1 if there is no such column. */
int fr_table_find_column (const FrTable *self, const char *key);

/* The number in a column that must exist. */
double fr_table_get_number (const FrTable *self, guint row, const char *key);

/* For people: a cell without its unit, and a column's label with its unit in brackets. */
char *fr_cell_format (FrCell cell, FrQuantity quantity);
char *fr_column_format_heading (const FrColumn *column);
