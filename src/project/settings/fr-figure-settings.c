/* The size and style of exported figures, and the user's edits to each. */
#include "fr-figure-settings.h"

const FrChoice fr_palette_choices[] = { { "colour", N_ ("Colour-blind-safe") },
                                        { "grey", N_ ("Greyscale") },
                                        { NULL } };

const FrChoice fr_paper_choices[] = {
  { "normal", N_ ("Normal") }, { "gumbel", N_ ("Gumbel") }, { "log", N_ ("Logarithmic") }, { NULL }
};

const FrChoice fr_scale_choices[] = {
  { "auto", N_ ("Automatic") }, { "linear", N_ ("Linear") }, { "log", N_ ("Logarithmic") }, { NULL }
};

const FrChoice fr_legend_choices[] = { { "auto", N_ ("Automatic") },
                                       { "top-left", N_ ("Top left") },
                                       { "top-right", N_ ("Top right") },
                                       { "bottom-left", N_ ("Bottom left") },
                                       { "bottom-right", N_ ("Bottom right") },
                                       { "below", N_ ("Below") },
                                       { "none", N_ ("None") },
                                       { NULL } };

static gboolean
check_edits (const FrValue *value, GError **error)
{
  for (guint row = 0; row < value->rows; row++)
    for (guint field = FR_EDIT_X_MIN; field <= FR_EDIT_Y_MIN; field += 2)
      if (fr_value_number (value, row, field) >= fr_value_number (value, row, field + 1))
        return fr_fail (error, FR_ERROR_SETTING, _ ("The start of a range must be less than its end."));
  return TRUE;
}

#define TEXT_FIELD(name, label)                                                                              \
  {                                                                                                          \
    FR_FIELD_TEXT, name, label, .optional = TRUE                                                             \
  }
#define LIMIT_FIELD(name, label)                                                                             \
  {                                                                                                          \
    FR_FIELD_NUMBER, name, label, -1e300, 1e300, .optional = TRUE                                            \
  }
#define CHOICE_FIELD(name, label, list)                                                                      \
  {                                                                                                          \
    FR_FIELD_CHOICE, name, label, .optional = TRUE, .choices = list                                          \
  }
#define UNIT_FIELD(name)                                                                                     \
  {                                                                                                          \
    FR_FIELD_CHOICE, name, N_ ("Unit"), .optional = TRUE, .get_choice = fr_choose_flow_unit                  \
  }

static const FrSetting settings[] = {
  { "width", N_ ("Width"),
    N_ ("The width of an exported figure. A journal's column is about 85 mm, and its page 180 mm."), "180",
    .fields = { { FR_FIELD_NUMBER, "MM", NULL, 40, 1200, .unit = N_ ("mm") } } },
  { "height", N_ ("Height"), N_ ("The height of an exported figure. Automatic suits its plots and legend."),
    .empty = "auto", .fields = { { FR_FIELD_NUMBER, "MM", NULL, 30, 1200, .unit = N_ ("mm") } } },
  { "font", N_ ("Font"),
    N_ ("The family of all the text in a figure. Automatic is Arial, or the nearest that is installed."),
    .empty = "auto", .fields = { { FR_FIELD_TEXT, "FAMILY" } } },
  { "font-size", N_ ("Font size"),
    N_ ("The size of the axis labels. Lines and markers grow with it. Automatic is 8 points in one column "
        "and 9 across a page."),
    .empty = "auto", .fields = { { FR_FIELD_NUMBER, "POINTS", NULL, 5, 48, .unit = N_ ("pt") } } },
  { "dpi", N_ ("Resolution"),
    N_ ("The pixels per inch of a PNG image. Journals ask for 300 to 600. The other formats are vectors."),
    "300", .fields = { { FR_FIELD_INTEGER, "N", NULL, 30, 2400, .unit = N_ ("dpi") } } },
  { "palette", N_ ("Colours"),
    N_ ("Colours that colour-blind readers can tell apart, or greys for printing in black and white."),
    "colour", .fields = { { FR_FIELD_CHOICE, "PALETTE", .choices = fr_palette_choices } } },
  { "titled", N_ ("Show the title"),
    N_ ("Print the title above an exported figure. Leave it out where a caption will name the figure."),
    "yes", .fields = { FR_FLAG_FIELD } },
  { "edits", N_ ("Edits to figures"),
    N_ ("The title, axis labels, ranges, scale, probability paper and legend place of each figure that has "
        "been edited."),
    .empty = "none", .shape = FR_SHAPE_TABLE, .place = FR_ELSEWHERE, .max_rows = 1000, .check = check_edits,
    .fields = { { FR_FIELD_TEXT, "NAME", N_ ("Figure") },
                TEXT_FIELD ("TITLE", N_ ("Title")),
                TEXT_FIELD ("XLABEL", N_ ("Horizontal label")),
                TEXT_FIELD ("YLABEL", N_ ("Vertical label")),
                LIMIT_FIELD ("XMIN", N_ ("Horizontal minimum")),
                LIMIT_FIELD ("XMAX", N_ ("Horizontal maximum")),
                LIMIT_FIELD ("YMIN", N_ ("Vertical minimum")),
                LIMIT_FIELD ("YMAX", N_ ("Vertical maximum")),
                CHOICE_FIELD ("SCALE", N_ ("Vertical scale"), fr_scale_choices),
                CHOICE_FIELD ("PAPER", N_ ("Probability paper"), fr_paper_choices),
                CHOICE_FIELD ("LEGEND", N_ ("Legend"), fr_legend_choices),
                UNIT_FIELD ("XUNIT"),
                UNIT_FIELD ("YUNIT") } },
  { NULL },
};

const FrScope fr_scope_figure = { "figure", N_ ("Figure"), settings };
