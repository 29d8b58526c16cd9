/* PLACEHOLDER */
#include "fr-project.h"

static const FrSetting settings[] = { { NULL } };

const FrScope fr_scope_figure = { "figure", N_ ("Figure"), settings };
