#include "fr-json.h"

#include "fr-text.h"

static void
write_string (const char *text, FILE *stream)
{
  if (!text)
    {
      fputs ("null", stream);
      return;
    }
  g_autofree char *clean = fr_text_clean (text);
  fputc ('"', stream);
  for (const char *c = clean; *c; c++)
    if (*c == '\n' || *c == '\t')
      fputs (*c == '\n' ? "\\n" : "\\t", stream);
    else
      {
        if (*c == '"' || *c == '\\')
          fputc ('\\', stream);
        fputc (*c, stream);
      }
  fputc ('"', stream);
}

static void
write_member (const FrTable *table, guint row, guint column, FILE *stream)
{
  FrQuantity quantity = table->columns[column].quantity;
  FrCell cell = fr_table_get (table, row, column);

  fprintf (stream, "\"%s\": ", table->columns[column].key);
  if (quantity == FR_QUANTITY_TEXT)
    write_string (cell.text, stream);
  else if (!isfinite (cell.number))
    fputs ("null", stream);
  else if (quantity == FR_QUANTITY_FLAG)
    fputs (cell.number != 0 ? "true" : "false", stream);
  else if (quantity == FR_QUANTITY_DATE || quantity == FR_QUANTITY_TIME)
    fprintf (stream, "\"%s\"",
             FR_TIME ((gint64) cell.number,
                      quantity == FR_QUANTITY_DATE ? FR_PRECISION_DAY : FR_PRECISION_SECOND));
  else
    fputs (FR_ASCII (cell.number), stream);
}

static void
write_table (const FrTable *table, FILE *stream)
{
  fprintf (stream, ",\n  \"%s\": [", table->key);
  for (guint row = 0; row < table->rows; row++)
    {
      fputs (row ? ",\n    {" : "\n    {", stream);
      for (guint c = 0; c < table->width; c++)
        {
          fputs (c ? ", " : "", stream);
          write_member (table, row, c, stream);
        }
      fputc ('}', stream);
    }
  fputs (table->rows ? "\n  ]" : "]", stream);
}

void
fr_json_write (const FrResult *result, FILE *stream)
{
  fputs ("{\n  \"finding\": ", stream);
  write_string (result->finding, stream);
  fputs (",\n  \"unit\": ", stream);
  write_string (result->unit, stream);
  for (guint i = 0; i < result->values->len; i++)
    {
      fputs (",\n  ", stream);
      write_member (result->values->pdata[i], 0, 0, stream);
    }
  for (guint i = 0; i < result->tables->len; i++)
    write_table (result->tables->pdata[i], stream);

  static const FrColumn columns[] = { { "code", NULL, FR_QUANTITY_TEXT },
                                      { "message", NULL, FR_QUANTITY_TEXT },
                                      { NULL } };
  g_autoptr (FrTable) warnings = fr_table_new ("warnings", NULL, columns, NULL);
  for (guint i = 0; i < result->warnings->len; i++)
    {
      const FrWarning *warning = result->warnings->pdata[i];
      FR_ADD_ROW (warnings, FR_TEXT (warning->code), FR_TEXT (warning->message));
    }
  write_table (warnings, stream);
  fputs ("\n}\n", stream);
}
