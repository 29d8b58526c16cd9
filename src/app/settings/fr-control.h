/* The kinds of control that a setting's row may hold.  Private to this folder. */
#pragma once

#include "fr-field-input.h"
#include "fr-setting-row.h"

typedef struct
{
  gboolean (*suits) (const FrSetting *setting);

  /* Appends its widgets to the row. */
  void (*build) (FrSettingRow *row);
  void (*show) (FrSettingRow *row, const FrValue *value);

  /* What the widgets hold; the function is NULL if the control changes the document by itself. */
  FrValue *(*read) (FrSettingRow *row, GError **error);
} FrControl;

struct _FrSettingRow
{
  GtkBox parent_instance;
  FrDocument *document;
  const FrSetting *setting;
  const FrControl *control;
  FrValue *shown;
  gboolean typed; /* the widgets hold something that has not been applied */
  double automatic;
  GtkWidget *label, *problem;
  GtkWidget *inputs[FR_MAX_FIELDS], *captions[FR_MAX_FIELDS]; /* for the control's use */
  GtkWidget *slider;
};

extern const FrControl fr_control_file, fr_control_table, fr_control_checks, fr_control_list,
    fr_control_fields;

/* Reads the control into the document, or says under it what is wrong. */
void fr_setting_row_apply (FrSettingRow *self);

/* Makes a field input the row's `index`th, applied when it is committed or the row is left. */
GtkWidget *fr_setting_row_add_input (FrSettingRow *self, guint index, const FrField *field, const char *label,
                                     const char *blank);

/* A slider that moves the setting as it is dragged; NULL if the setting has none. */
GtkWidget *fr_slider_new (FrSettingRow *row);
void fr_slider_show (GtkWidget *slider, double number);
